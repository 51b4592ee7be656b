<?xml version="1.0" encoding="UTF-8"?>
<!-- The exAvail check, as a canonical request. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:c="urn:launchgate:canonical:1"
    xmlns:exAvail="urn:ar:params:xml:ns:exAvail-1.0">

  <xsl:import href="../unexpected.xsl"/>

  <xsl:template match="exAvail:check">
    <c:stateCheck/>
  </xsl:template>
</xsl:stylesheet>
