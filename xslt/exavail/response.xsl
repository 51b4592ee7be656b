<?xml version="1.0" encoding="UTF-8"?>
<!-- Canonical states, in exAvail-1.0. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:c="urn:launchgate:canonical:1"
    xmlns:exAvail="urn:ar:params:xml:ns:exAvail-1.0">

  <xsl:template match="c:states">
    <c:rendered>
      <c:extension>
        <exAvail:chkData>
          <xsl:for-each select="c:domain">
            <exAvail:cd>
              <exAvail:name>{@name}</exAvail:name>
              <exAvail:state s="{@state}"><xsl:apply-templates select="*"/></exAvail:state>
            </exAvail:cd>
          </xsl:for-each>
        </exAvail:chkData>
      </c:extension>
    </c:rendered>
  </xsl:template>

  <xsl:template match="c:reason"><exAvail:reason>{.}</exAvail:reason></xsl:template>
  <xsl:template match="c:phase"><exAvail:phase>{.}</exAvail:phase></xsl:template>
  <xsl:template match="c:date"><exAvail:date>{.}</exAvail:date></xsl:template>
  <xsl:template match="c:primary"><exAvail:primaryDomainName>{.}</exAvail:primaryDomainName></xsl:template>
</xsl:stylesheet>
