<?xml version="1.0" encoding="UTF-8"?>
<!-- Canonical answers, in launch-1.0. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:c="urn:launchgate:canonical:1"
    xmlns:launch="urn:ietf:params:xml:ns:launch-1.0"
    xmlns:mark="urn:ietf:params:xml:ns:mark-1.0">

  <xsl:template match="c:claims">
    <c:rendered>
      <c:extension>
        <launch:chkData>
          <xsl:apply-templates select="c:phase"/>
          <xsl:for-each select="c:domain">
            <launch:cd>
              <launch:name exists="{if (c:key) then '1' else '0'}">{@name}</launch:name>
              <xsl:for-each select="c:key">
                <launch:claimKey validatorID="{@validator}">{.}</launch:claimKey>
              </xsl:for-each>
            </launch:cd>
          </xsl:for-each>
        </launch:chkData>
      </c:extension>
    </c:rendered>
  </xsl:template>

  <xsl:template match="c:created">
    <c:rendered>
      <xsl:if test="@kind = 'application'">
        <c:extension>
          <launch:creData><xsl:apply-templates select="c:phase, c:applicationId"/></launch:creData>
        </c:extension>
      </xsl:if>
    </c:rendered>
  </xsl:template>

  <!-- A claim holds too little for a valid mark, so it is not shown. -->
  <xsl:template match="c:launch">
    <c:rendered>
      <c:extension>
        <launch:infData>
          <xsl:apply-templates select="c:phase, c:applicationId[../@kind = 'application']"/>
          <launch:status s="{c:status/@value}"><xsl:copy-of select="c:status/@name"/>{c:status}</launch:status>
          <xsl:apply-templates select="c:mark/mark:mark" mode="mark"/>
        </launch:infData>
      </c:extension>
    </c:rendered>
  </xsl:template>

  <xsl:template match="c:phase">
    <launch:phase><xsl:copy-of select="@name"/>{@type}</launch:phase>
  </xsl:template>

  <xsl:template match="c:applicationId">
    <launch:applicationID>{.}</launch:applicationID>
  </xsl:template>

  <!-- A mark goes back with the usual prefix and no padding, however it came. -->
  <xsl:template match="*" mode="mark">
    <xsl:element name="mark:{local-name()}">
      <xsl:for-each select="@*[not(namespace-uri())]">
        <xsl:attribute name="{name()}" select="normalize-space()"/>
      </xsl:for-each>
      <xsl:apply-templates select="*" mode="mark"/>
      <xsl:if test="not(*)">{normalize-space()}</xsl:if>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
