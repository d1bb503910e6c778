<?xml version="1.0" encoding="UTF-8"?>
<!-- Start levels give the order: base 70, drivers 80, views 85. So the health route appears after the boot drivers. -->
<features name="displayhub-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">

  <feature name="displayhub-base" version="${project.version}" description="DisplayHub without drivers or views">
    <feature>scr</feature>
    <feature>eventadmin</feature>
    <bundle start-level="60">mvn:io.netty/netty-common/${netty.version}</bundle>
    <bundle start-level="60">mvn:io.netty/netty-buffer/${netty.version}</bundle>
    <bundle start-level="60">mvn:io.netty/netty-resolver/${netty.version}</bundle>
    <bundle start-level="60">mvn:io.netty/netty-transport/${netty.version}</bundle>
    <bundle start-level="60">mvn:com.fasterxml.jackson.core/jackson-annotations/${jackson.annotations.version}</bundle>
    <bundle start-level="60">mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle start-level="60">mvn:com.fasterxml.jackson.core/jackson-databind/${jackson.version}</bundle>
    <bundle start-level="60">mvn:org.xerial/sqlite-jdbc/${sqlite.version}</bundle>
    <bundle start-level="70">mvn:org.displayhub/displayhub-api/${project.version}</bundle>
    <bundle start-level="70">mvn:org.displayhub/displayhub-transport/${project.version}</bundle>
    <bundle start-level="70">mvn:org.displayhub/displayhub-store/${project.version}</bundle>
    <bundle start-level="70">mvn:org.displayhub/displayhub-core/${project.version}</bundle>
  </feature>

  <feature name="displayhub-serial" version="${project.version}" description="Serial ports, for a Karaf without jSerialComm in lib/boot">
    <bundle start-level="60">mvn:com.fazecast/jSerialComm/${jserialcomm.version}</bundle>
  </feature>

  <feature name="displayhub-driver-pjlink" version="${project.version}" description="PJLink class 1 and 2">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="80">mvn:org.displayhub/displayhub-driver-pjlink/${project.version}</bundle>
  </feature>

  <feature name="displayhub-driver-hitachi" version="${project.version}" description="Hitachi family, over RS-232 and TCP 23">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="60">mvn:org.yaml/snakeyaml/${snakeyaml.version}</bundle>
    <bundle start-level="80">mvn:org.displayhub/displayhub-driver-hitachi/${project.version}</bundle>
  </feature>

  <feature name="displayhub-driver-hitachi-9715" version="${project.version}" description="Hitachi family, over TCP 9715">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="60">mvn:org.yaml/snakeyaml/${snakeyaml.version}</bundle>
    <bundle start-level="80">mvn:org.displayhub/displayhub-driver-hitachi-9715/${project.version}</bundle>
  </feature>

  <feature name="displayhub-driver-lg" version="${project.version}" description="LG TVs and signage, over RS-232 and TCP 9761">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="60">mvn:org.yaml/snakeyaml/${snakeyaml.version}</bundle>
    <bundle start-level="80">mvn:org.displayhub/displayhub-driver-lg/${project.version}</bundle>
  </feature>

  <feature name="displayhub-backup" version="${project.version}" description="Backup and restore of settings">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="60">mvn:org.yaml/snakeyaml/${snakeyaml.version}</bundle>
    <bundle start-level="80">mvn:org.displayhub/displayhub-backup/${project.version}</bundle>
  </feature>

  <feature name="displayhub-wall" version="${project.version}" description="Video walls in one step">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="80">mvn:org.displayhub/displayhub-wall/${project.version}</bundle>
  </feature>

  <feature name="displayhub-discovery" version="${project.version}" description="Scans, searches and the inbox">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="80">mvn:org.displayhub/displayhub-discovery/${project.version}</bundle>
  </feature>

  <feature name="displayhub-fleet" version="${project.version}" description="Import and export of displays as CSV">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="60">mvn:commons-io/commons-io/2.20.0</bundle>
    <bundle start-level="60">mvn:commons-codec/commons-codec/1.19.0</bundle>
    <bundle start-level="60">mvn:org.apache.commons/commons-csv/${commons.csv.version}</bundle>
    <bundle start-level="80">mvn:org.displayhub/displayhub-fleet/${project.version}</bundle>
  </feature>

  <feature name="displayhub-shell" version="${project.version}" description="The display: console commands">
    <feature version="${project.version}">displayhub-base</feature>
    <feature>shell</feature>
    <bundle start-level="85">mvn:org.displayhub/displayhub-shell/${project.version}</bundle>
  </feature>

  <feature name="displayhub-rest" version="${project.version}" description="The HTTP API and its event stream">
    <feature version="${project.version}">displayhub-base</feature>
    <feature>pax-web-http-jetty</feature>
    <feature>pax-web-whiteboard</feature>
    <bundle start-level="85">mvn:org.displayhub/displayhub-rest/${project.version}</bundle>
  </feature>

  <feature name="displayhub-automation" version="${project.version}" description="Scenes and schedules">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="80">mvn:org.displayhub/displayhub-automation/${project.version}</bundle>
  </feature>

  <feature name="displayhub-alerts" version="${project.version}" description="Alerts, as events and by webhook">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="80">mvn:org.displayhub/displayhub-alerts/${project.version}</bundle>
  </feature>

  <feature name="displayhub-history" version="${project.version}" description="A history of commands and statuses">
    <feature version="${project.version}">displayhub-base</feature>
    <!-- Below core, so that it stops later and records how the waiting commands ended. -->
    <bundle start-level="69">mvn:org.displayhub/displayhub-history/${project.version}</bundle>
  </feature>

  <feature name="displayhub-access" version="${project.version}" description="Named tokens with roles">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="80">mvn:org.displayhub/displayhub-access/${project.version}</bundle>
  </feature>

  <feature name="displayhub-mqtt" version="${project.version}" description="MQTT, with discovery for Home Assistant and openHAB">
    <feature version="${project.version}">displayhub-base</feature>
    <bundle start-level="60">mvn:org.eclipse.paho/org.eclipse.paho.client.mqttv3/${paho.version}</bundle>
    <bundle start-level="85">mvn:org.displayhub/displayhub-mqtt/${project.version}</bundle>
  </feature>

  <feature name="displayhub-metrics" version="${project.version}" description="Prometheus metrics">
    <feature version="${project.version}">displayhub-rest</feature>
    <bundle start-level="85">mvn:org.displayhub/displayhub-metrics/${project.version}</bundle>
  </feature>

  <feature name="displayhub-ui" version="${project.version}" description="The web console">
    <feature version="${project.version}">displayhub-rest</feature>
    <bundle start-level="85">mvn:org.displayhub/displayhub-ui/${project.version}</bundle>
  </feature>

  <feature name="displayhub-demo" version="${project.version}" description="Six simulated projectors and a 2x2 video wall">
    <feature version="${project.version}">displayhub-driver-pjlink</feature>
    <feature version="${project.version}">displayhub-driver-hitachi</feature>
    <feature version="${project.version}">displayhub-driver-hitachi-9715</feature>
    <feature version="${project.version}">displayhub-driver-lg</feature>
    <feature version="${project.version}">displayhub-wall</feature>
    <config name="org.displayhub.demo">
      enabled = true
    </config>
    <bundle start-level="80">mvn:org.displayhub/displayhub-simulator/${project.version}</bundle>
  </feature>
</features>
