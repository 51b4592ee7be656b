<?xml version="1.0" encoding="UTF-8"?>
<!-- Canonical grace statuses, in rgp-1.0. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:c="urn:launchgate:canonical:1"
    xmlns:rgp="urn:ietf:params:xml:ns:rgp-1.0">

  <xsl:template match="c:grace | c:restoring">
    <c:rendered>
      <c:extension>
        <xsl:element name="rgp:{if (self::c:grace) then 'infData' else 'upData'}">
          <xsl:for-each select="c:status"><rgp:rgpStatus s="{.}"/></xsl:for-each>
        </xsl:element>
      </c:extension>
    </c:rendered>
  </xsl:template>
</xsl:stylesheet>
