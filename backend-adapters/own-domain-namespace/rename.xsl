<?xml version="1.0" encoding="UTF-8"?>
<!--
  A worked example of quirks: a registry whose domain mapping is the standard one under another namespace.
  Copy this folder, put your registry's namespace below, and name the folder in backend.quirks.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:epp="urn:ietf:params:xml:ns:epp-1.0">

  <xsl:variable name="own" select="'http://registry.example/epp/domain-1.0'"/>
  <xsl:variable name="standard" select="'urn:ietf:params:xml:ns:domain-1.0'"/>

  <!-- request.xsl and response.xsl set $from and $to. -->
  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="*[namespace-uri() = $from]">
    <xsl:element name="domain:{local-name()}" namespace="{$to}">
      <xsl:apply-templates select="@*[not(namespace-uri())], node()"/>
    </xsl:element>
  </xsl:template>

  <!-- In the greeting and the login. -->
  <xsl:template match="epp:objURI[normalize-space() = $from]">
    <xsl:copy>{$to}</xsl:copy>
  </xsl:template>
</xsl:stylesheet>
