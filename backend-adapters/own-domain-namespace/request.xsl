<?xml version="1.0" encoding="UTF-8"?>
<!-- Each frame on its way to the registry. -->
<xsl:stylesheet version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:c="urn:launchgate:canonical:1">

  <xsl:import href="rename.xsl"/>
  <xsl:variable name="from" select="$standard"/>
  <xsl:variable name="to" select="$own"/>

  <!-- A client that spoke the registry's own namespace would pass every rule of the gateway unseen. -->
  <xsl:template match="/*[descendant::*[namespace-uri() = $own]]">
    <c:refusal code="2307">use the standard domain namespace</c:refusal>
  </xsl:template>
</xsl:stylesheet>
