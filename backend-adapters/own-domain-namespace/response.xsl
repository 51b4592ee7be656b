<?xml version="1.0" encoding="UTF-8"?>
<!-- Each frame on its way from the registry. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="rename.xsl"/>
  <xsl:variable name="from" select="$own"/>
  <xsl:variable name="to" select="$standard"/>
</xsl:stylesheet>
