<?xml version="1.0" encoding="UTF-8"?>
<!-- Canonical answers, in Tango's launchphase-1.0. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:c="urn:launchgate:canonical:1"
    xmlns:lp="http://xmlns.tango-rs.net/epp/launchphase-1.0"
    xmlns:mark="urn:ietf:params:xml:ns:mark-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">

  <xsl:template match="c:created">
    <c:rendered>
      <xsl:call-template name="data-with-expiry"/>
      <c:extension>
        <lp:creData><lp:applicationID>{c:applicationId}</lp:applicationID></lp:creData>
      </c:extension>
    </c:rendered>
  </xsl:template>

  <xsl:template match="c:launch">
    <c:rendered>
      <xsl:call-template name="data-with-expiry"/>
      <c:extension>
        <lp:infData>
          <lp:applicationID>{c:applicationId}</lp:applicationID>
          <lp:phase>{c:phase/@id}</lp:phase>
          <xsl:variable name="status" select="c:status/@value"/>
          <lp:status s="{if ($status = 'pendingValidation') then 'pending'
                         else if ($status = ('pendingAllocation', 'custom')) then 'validated'
                         else $status}">{c:status}</lp:status>
          <xsl:apply-templates select="c:mark/mark:mark/*, c:claim, c:applicationInfo"/>
        </lp:infData>
      </c:extension>
    </c:rendered>
  </xsl:template>

  <!-- Tango shows when the domain would expire, though it does not exist yet. -->
  <xsl:template name="data-with-expiry">
    <xsl:variable name="expires" select="c:expires"/>
    <xsl:for-each select="c:resData/(domain:creData | domain:infData)[$expires]">
      <c:resData>
        <xsl:copy copy-namespaces="no">
          <xsl:copy-of select="* except domain:authInfo" copy-namespaces="no"/>
          <domain:exDate>{$expires}</domain:exDate>
          <xsl:copy-of select="domain:authInfo" copy-namespaces="no"/>
        </xsl:copy>
      </c:resData>
    </xsl:for-each>
  </xsl:template>

  <!-- A trademark, a court's ruling or a statute shows as a claim, within the claim's length limits. -->
  <xsl:template match="mark:mark/*">
    <lp:claim preValidated="{../../@verified}">
      <lp:claimName>{substring(normalize-space(mark:markName), 1, 255)}</lp:claimName>
      <xsl:for-each select="(mark:regNum, mark:refNum)[1]">
        <lp:claimNumber>{substring(normalize-space(), 1, 255)}</lp:claimNumber>
      </xsl:for-each>
      <lp:claimType>{local-name()}</lp:claimType>
      <xsl:for-each select="(mark:holder/@entitlement)[1]">
        <lp:claimEntitlement>{normalize-space()}</lp:claimEntitlement>
      </xsl:for-each>
      <xsl:for-each select="(mark:regDate, mark:proDate)[1]">
        <lp:claimRegDate>{substring-before(normalize-space(), 'T')}</lp:claimRegDate>
      </xsl:for-each>
      <xsl:for-each select="mark:exDate">
        <lp:claimExDate>{substring-before(normalize-space(), 'T')}</lp:claimExDate>
      </xsl:for-each>
      <xsl:for-each select="(mark:jurisdiction, mark:cc, mark:protection/mark:cc)[1]">
        <lp:claimCountry>{normalize-space()}</lp:claimCountry>
      </xsl:for-each>
    </lp:claim>
  </xsl:template>

  <xsl:template match="c:claim">
    <lp:claim preValidated="{@preValidated}"><xsl:apply-templates select="*"/></lp:claim>
  </xsl:template>

  <xsl:template match="c:issuer"><lp:claimIssuer>{.}</lp:claimIssuer></xsl:template>
  <xsl:template match="c:name"><lp:claimName>{.}</lp:claimName></xsl:template>
  <xsl:template match="c:number"><lp:claimNumber>{.}</lp:claimNumber></xsl:template>
  <xsl:template match="c:type"><lp:claimType>{.}</lp:claimType></xsl:template>
  <xsl:template match="c:entitlement"><lp:claimEntitlement>{.}</lp:claimEntitlement></xsl:template>
  <xsl:template match="c:registered"><lp:claimRegDate>{.}</lp:claimRegDate></xsl:template>
  <xsl:template match="c:expires"><lp:claimExDate>{.}</lp:claimExDate></xsl:template>
  <xsl:template match="c:country"><lp:claimCountry>{.}</lp:claimCountry></xsl:template>
  <xsl:template match="c:region"><lp:claimRegion>{.}</lp:claimRegion></xsl:template>
  <xsl:template match="c:code"><lp:pvrc>{.}</lp:pvrc></xsl:template>
  <xsl:template match="c:applicationInfo"><lp:applicationInfo>{.}</lp:applicationInfo></xsl:template>
</xsl:stylesheet>
