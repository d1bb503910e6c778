<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.displayhub</groupId>
    <artifactId>displayhub-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>displayhub-history</artifactId>
  <name>DisplayHub :: History</name>
  <description>A history of commands and statuses.</description>

  <dependencies>
    <dependency>
      <groupId>org.displayhub</groupId>
      <artifactId>displayhub-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.displayhub</groupId>
      <artifactId>displayhub-store</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.displayhub</groupId>
      <artifactId>displayhub-driver-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.displayhub</groupId>
      <artifactId>displayhub-simulator</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.displayhub</groupId>
      <artifactId>displayhub-driver-pjlink</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
