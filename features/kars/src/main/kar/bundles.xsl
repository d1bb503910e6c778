<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists the folders that a descriptor's bundles have in a Maven repository, one a line. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:f="http://karaf.apache.org/xmlns/features/v1.6.0">
  <xsl:output method="text"/>

  <xsl:template match="/">
    <xsl:for-each select="//f:bundle">
      <xsl:variable name="group" select="substring-before(substring-after(., 'mvn:'), '/')"/>
      <xsl:value-of select="concat(translate($group, '.', '/'), '/', substring-after(., '/'), '/&#10;')"/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
