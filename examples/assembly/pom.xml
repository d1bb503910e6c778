<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example.campus</groupId>
    <artifactId>campus</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>campus-assembly</artifactId>
  <packaging>pom</packaging>
  <name>Example :: Assembly</name>
  <description>A Karaf with the campus feature and nothing else.</description>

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
      <version>${displayhub.version}</version>
      <classifier>features</classifier>
      <type>xml</type>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.example.campus</groupId>
      <artifactId>campus-feature</artifactId>
      <version>${project.version}</version>
      <classifier>features</classifier>
      <type>xml</type>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>campus</finalName>
    <plugins>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <version>${karaf.version}</version>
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
              <bootFeatures>
                <feature>campus</feature>
              </bootFeatures>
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
              <targetFile>${project.build.directory}/campus</targetFile>
              <pathPrefix>campus</pathPrefix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
