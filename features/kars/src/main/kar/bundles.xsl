<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists the folders that a descriptor's bundles have in a Maven repository, one a line. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:f="http://karaf.apache.org/xmlns/features/v1.6.0">
  <xsl:output method="text"/>

  <xsl:template match="/">
    <xsl:for-each select="//f:bundle">
      <!-- After the version may come a type, or the instructions of a wrap: URL. -->
      <xsl:variable name="url" select="concat(translate(normalize-space(substring-after(., 'mvn:')), '$', '/'), '/')"/>
      <xsl:variable name="group" select="translate(substring-before($url, '/'), '.', '/')"/>
      <xsl:variable name="artifact" select="substring-before(substring-after($url, '/'), '/')"/>
      <xsl:variable name="version" select="substring-before(substring-after(substring-after($url, '/'), '/'), '/')"/>
      <xsl:value-of select="concat($group, '/', $artifact, '/', $version, '/&#10;')"/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
