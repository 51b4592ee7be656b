<?xml version="1.0" encoding="UTF-8"?>
<!-- Tango commands, as canonical requests. Children match in any namespace: the printed schema gives them none. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:c="urn:launchgate:canonical:1"
    xmlns:lp="http://xmlns.tango-rs.net/epp/launchphase-1.0">

  <xsl:import href="../unexpected.xsl"/>

  <xsl:template match="lp:create">
    <c:create><xsl:apply-templates select="*" mode="part"/></c:create>
  </xsl:template>

  <xsl:template match="lp:info">
    <c:info includeMarks="true"><xsl:apply-templates select="*:phase, *:applicationID" mode="part"/></c:info>
  </xsl:template>

  <xsl:template match="lp:update | lp:delete">
    <xsl:element name="c:{local-name()}">
      <xsl:apply-templates select="*:phase, *:applicationID" mode="part"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="*:phase" mode="part"><c:phase id="{.}"/></xsl:template>
  <xsl:template match="*:applicationID" mode="part"><c:applicationId>{.}</c:applicationId></xsl:template>
  <xsl:template match="*:applicationInfo" mode="part"><c:applicationInfo>{.}</c:applicationInfo></xsl:template>

  <xsl:template match="*:claim" mode="part">
    <c:claim preValidated="{@preValidated}"><xsl:apply-templates select="*" mode="part"/></c:claim>
  </xsl:template>

  <xsl:template match="*:claimIssuer" mode="part"><c:issuer>{.}</c:issuer></xsl:template>
  <xsl:template match="*:claimName" mode="part"><c:name>{.}</c:name></xsl:template>
  <xsl:template match="*:claimNumber" mode="part"><c:number>{.}</c:number></xsl:template>
  <xsl:template match="*:claimType" mode="part"><c:type>{.}</c:type></xsl:template>
  <xsl:template match="*:claimEntitlement" mode="part"><c:entitlement>{.}</c:entitlement></xsl:template>
  <xsl:template match="*:claimRegDate" mode="part"><c:registered>{.}</c:registered></xsl:template>
  <xsl:template match="*:claimExDate" mode="part"><c:expires>{.}</c:expires></xsl:template>
  <xsl:template match="*:claimCountry" mode="part"><c:country>{.}</c:country></xsl:template>
  <xsl:template match="*:claimRegion" mode="part"><c:region>{.}</c:region></xsl:template>
  <!-- The document's schema says pvrc, and its examples pvc. -->
  <xsl:template match="*:pvrc | *:pvc" mode="part"><c:code>{.}</c:code></xsl:template>
</xsl:stylesheet>
