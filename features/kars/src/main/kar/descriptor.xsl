<?xml version="1.0" encoding="UTF-8"?>
<!-- Cuts one KAR's descriptor out of feature.xml: a driver's feature, or for the hub all but drivers and demo. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:f="http://karaf.apache.org/xmlns/features/v1.6.0">
  <xsl:param name="kar"/>
  <xsl:param name="version"/>

  <xsl:template match="/f:features">
    <xsl:copy>
      <xsl:attribute name="name"><xsl:value-of select="concat($kar, '-', $version)"/></xsl:attribute>
      <xsl:choose>
        <xsl:when test="$kar = 'displayhub-hub'">
          <xsl:apply-templates
              select="f:feature[not(starts-with(@name, 'displayhub-driver-') or @name = 'displayhub-demo')]"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="f:feature[@name = $kar]"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:copy>
  </xsl:template>

  <!-- Karaf takes KARs in any order, and gives up on one that lacks a feature. So a driver does not depend on the hub,
       but waits for one, of any release whose packages it can import. -->
  <xsl:template match="f:features/f:feature[starts-with(@name, 'displayhub-driver-')]">
    <xsl:copy>
      <xsl:copy-of select="@* | *[not(self::f:bundle or . = 'displayhub-base')]"/>
      <conditional xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
        <condition>displayhub-base</condition>
        <xsl:copy-of select="f:bundle"/>
      </conditional>
    </xsl:copy>
  </xsl:template>

  <!-- The transport finds jSerialComm only if it is there from the start. -->
  <xsl:template match="f:feature[@name = 'displayhub-base']">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:element name="feature" namespace="{namespace-uri()}">displayhub-serial</xsl:element>
      <xsl:copy-of select="node()"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@* | node()">
    <xsl:copy>
      <xsl:apply-templates select="@* | node()"/>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
