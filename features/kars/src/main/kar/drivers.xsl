<?xml version="1.0" encoding="UTF-8"?>
<!-- Ant has no loop, so this writes a project that calls build.xml's "driver" for each driver's feature. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:f="http://karaf.apache.org/xmlns/features/v1.6.0" exclude-result-prefixes="f">
  <xsl:template match="/f:features">
    <project default="drivers">
      <target name="drivers">
        <xsl:for-each select="f:feature[starts-with(@name, 'displayhub-driver-')]">
          <driver name="{substring-after(@name, 'displayhub-driver-')}"/>
        </xsl:for-each>
      </target>
    </project>
  </xsl:template>
</xsl:stylesheet>
