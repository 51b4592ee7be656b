<?xml version="1.0" encoding="UTF-8"?>
<!-- RGP's restore, as a canonical request. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:c="urn:launchgate:canonical:1"
    xmlns:rgp="urn:ietf:params:xml:ns:rgp-1.0">

  <xsl:import href="../unexpected.xsl"/>

  <xsl:template match="rgp:update">
    <xsl:element name="c:{if (normalize-space(rgp:restore/@op) = 'report') then 'restoreReport' else 'restoreRequest'}">
      <xsl:for-each select="rgp:restore/rgp:report">
        <c:report><xsl:apply-templates select="*" mode="field"/></c:report>
      </xsl:for-each>
    </xsl:element>
  </xsl:template>

  <!-- The draft says preWhois and postWhois where the RFC says preData and postData. -->
  <xsl:template match="*" mode="field">
    <xsl:element name="c:{replace(local-name(), 'Whois', 'Data')}">
      <xsl:copy-of select="node()" copy-namespaces="no"/>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
