<?xml version="1.0" encoding="UTF-8"?>
<!-- Imported by each request.xsl: refuses an element of the dialect that is no command, such as its infData. -->
<xsl:stylesheet version="3.0" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:c="urn:launchgate:canonical:1">

  <xsl:template match="/*">
    <c:refusal code="2001">{local-name()} is not a command of {namespace-uri()}</c:refusal>
  </xsl:template>
</xsl:stylesheet>
