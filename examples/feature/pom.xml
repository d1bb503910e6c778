<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example.campus</groupId>
    <artifactId>campus</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>campus-feature</artifactId>
  <packaging>pom</packaging>
  <name>Example :: Feature</name>
  <description>The parts of DisplayHub that the campus uses, its displays and its rule.</description>

  <dependencies>
    <dependency>
      <groupId>com.example.campus</groupId>
      <artifactId>campus-rule</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <version>${karaf.version}</version>
        <executions>
          <execution>
            <!-- Fills in the versions of src/main/feature/feature.xml. -->
            <id>feature</id>
            <goals>
              <goal>features-generate-descriptor</goal>
            </goals>
            <configuration>
              <enableGeneration>false</enableGeneration>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
