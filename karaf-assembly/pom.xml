<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.displayhub</groupId>
    <artifactId>displayhub</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>displayhub-karaf-assembly</artifactId>
  <packaging>pom</packaging>
  <name>DisplayHub :: Distribution</name>
  <description>A Karaf with DisplayHub in it, which boots with no network.</description>

  <dependencies>
    <!-- Compile scope: at runtime scope, Karaf silently ignores startupFeatures. -->
    <dependency>
      <groupId>org.apache.karaf.features</groupId>
      <artifactId>framework</artifactId>
      <version>${karaf.version}</version>
      <type>kar</type>
    </dependency>
    <dependency>
      <groupId>org.apache.karaf.features</groupId>
      <artifactId>standard</artifactId>
      <version>${karaf.version}</version>
      <classifier>features</classifier>
      <type>xml</type>
    </dependency>
    <dependency>
      <groupId>org.displayhub</groupId>
      <artifactId>displayhub-features</artifactId>
      <version>${project.version}</version>
      <classifier>features</classifier>
      <type>xml</type>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>displayhub-${project.version}</finalName>
    <resources>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>${project.basedir}/..</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>resources</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>assemble</id>
            <phase>package</phase>
            <goals>
              <goal>assembly</goal>
            </goals>
            <configuration>
              <javase>17</javase>
              <sourceDirectory>src/main/distribution</sourceDirectory>
              <installAllFeaturesByDefault>false</installAllFeaturesByDefault>
              <!-- As a boot feature, Event Admin refreshes the mvn: handler while the first boot still needs it. -->
              <startupFeatures>
                <feature>eventadmin</feature>
              </startupFeatures>
              <!-- As a bundle, it could not load its native library again after a refresh. -->
              <libraries>
                <library>mvn:com.fazecast/jSerialComm/${jserialcomm.version};type:=boot;export:=true</library>
              </libraries>
              <bootFeatures>
                <feature>bundle</feature>
                <feature>config</feature>
                <feature>deployer</feature>
                <feature>feature</feature>
                <feature>jaas</feature>
                <feature>kar</feature>
                <feature>log</feature>
                <feature>package</feature>
                <feature>service</feature>
                <feature>shell</feature>
                <feature>system</feature>
                <feature>displayhub-base</feature>
                <feature>displayhub-driver-pjlink</feature>
                <feature>displayhub-driver-hitachi</feature>
                <feature>displayhub-driver-hitachi-9715</feature>
                <feature>displayhub-backup</feature>
                <feature>displayhub-wall</feature>
                <feature>displayhub-shell</feature>
                <feature>displayhub-rest</feature>
              </bootFeatures>
              <installedFeatures>
                <feature>displayhub-demo</feature>
                <feature>management</feature>
                <feature>ssh</feature>
                <feature>wrap</feature>
              </installedFeatures>
              <blacklistedBundles>
                <!-- event:display would replay console lines, passwords included. -->
                <bundle>mvn:org.apache.karaf/org.apache.karaf.event</bundle>
              </blacklistedBundles>
            </configuration>
          </execution>
          <execution>
            <id>archive</id>
            <phase>package</phase>
            <goals>
              <goal>archive</goal>
            </goals>
            <configuration>
              <archiveZip>false</archiveZip>
              <targetFile>${project.build.directory}/${project.build.finalName}</targetFile>
              <pathPrefix>${project.build.finalName}</pathPrefix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
