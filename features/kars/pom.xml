<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.displayhub</groupId>
    <artifactId>displayhub</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>displayhub-kars</artifactId>
  <packaging>pom</packaging>
  <name>DisplayHub :: KARs</name>
  <description>The hub and each driver as an archive that a stock Karaf installs with no network.</description>

  <dependencies>
    <dependency>
      <groupId>org.displayhub</groupId>
      <artifactId>displayhub-features</artifactId>
      <version>${project.version}</version>
      <classifier>features</classifier>
      <type>xml</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <executions>
          <execution>
            <!-- With those of Karaf's own features, which a stock Karaf would download. -->
            <id>bundles-of-the-hub</id>
            <phase>package</phase>
            <goals>
              <goal>features-add-to-repository</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>mvn:org.apache.karaf.features/standard/${karaf.version}/xml/features</descriptor>
                <descriptor>mvn:org.displayhub/displayhub-features/${project.version}/xml/features</descriptor>
              </descriptors>
              <features>
                <feature>displayhub-(?!driver-|demo).*</feature>
              </features>
              <repository>${project.build.directory}/kar/hub</repository>
            </configuration>
          </execution>
          <execution>
            <id>bundles-of-the-drivers</id>
            <phase>package</phase>
            <goals>
              <goal>features-add-to-repository</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>mvn:org.displayhub/displayhub-features/${project.version}/xml/features</descriptor>
              </descriptors>
              <features>
                <feature>displayhub-driver-.*</feature>
              </features>
              <addTransitiveFeatures>false</addTransitiveFeatures>
              <repository>${project.build.directory}/kar/drivers</repository>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>kars</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="src/main/kar/build.xml" inheritRefs="true"/>
                <delete dir="${project.build.directory}/kar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
