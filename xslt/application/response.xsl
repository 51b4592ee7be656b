<?xml version="1.0" encoding="UTF-8"?>
<!-- Canonical answers, in application-1.0. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:c="urn:launchgate:canonical:1"
    xmlns:app="urn:ar:params:xml:ns:application-1.0">

  <!-- ARI's toolkit looks for creData in resData, and Net::DRI in the extension. -->
  <xsl:template match="c:created">
    <xsl:variable name="data">
      <app:creData><xsl:call-template name="application"/></app:creData>
    </xsl:variable>
    <c:rendered>
      <c:resData><xsl:copy-of select="c:resData/*, $data" copy-namespaces="no"/></c:resData>
      <c:extension><xsl:copy-of select="$data"/></c:extension>
    </c:rendered>
  </xsl:template>

  <xsl:template match="c:launch">
    <c:rendered>
      <c:extension>
        <app:infData>
          <xsl:call-template name="application"/>
          <app:status s="{c:status/@value}">{c:status}</app:status>
        </app:infData>
      </c:extension>
    </c:rendered>
  </xsl:template>

  <xsl:template name="application">
    <app:id>{c:applicationId}</app:id>
    <app:phase>{c:phase/@id}</app:phase>
  </xsl:template>
</xsl:stylesheet>
