<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the KARs. Karaf's own "kar" goal makes one a module, and leaves out the features that it depends on. -->
<project default="kars">
  <property name="work" location="${project.build.directory}/kar"/>
  <property name="features" location="${org.displayhub:displayhub-features:xml:features}"/>

  <target name="kars">
    <!-- Karaf would install every feature of any other descriptor that it found in the KAR. -->
    <kar name="hub">
      <zipfileset prefix="repository" dir="${work}/hub" excludes="**/*-features.xml, **/maven-metadata*"/>
    </kar>
    <xslt style="src/main/kar/drivers.xsl" force="true" in="${features}" out="${work}/drivers.xml"/>
    <ant antfile="${work}/drivers.xml" inheritRefs="true"/>
  </target>

  <macrodef name="driver">
    <attribute name="name"/>
    <sequential>
      <kar name="driver-@{name}">
        <zipfileset prefix="repository" dir="${work}/drivers" includesfile="${work}/driver-@{name}.txt"/>
      </kar>
    </sequential>
  </macrodef>

  <macrodef name="kar">
    <attribute name="name"/>
    <attribute name="id" default="displayhub-@{name}"/>
    <attribute name="file" default="${project.build.directory}/@{id}-${project.version}.kar"/>
    <element name="bundles" implicit="true"/>
    <sequential>
      <xslt style="src/main/kar/descriptor.xsl" force="true" in="${features}" out="${work}/@{name}.xml">
        <param name="kar" expression="@{id}"/>
        <param name="version" expression="${project.version}"/>
      </xslt>
      <xslt style="src/main/kar/bundles.xsl" force="true" in="${work}/@{name}.xml" out="${work}/@{name}.txt"/>
      <delete file="@{file}"/>
      <jar destfile="@{file}">
        <zipfileset file="${work}/@{name}.xml"
                    fullpath="repository/org/displayhub/@{id}/${project.version}/@{id}-${project.version}-features.xml"/>
        <bundles/>
      </jar>
      <attachartifact file="@{file}" classifier="@{name}" type="kar"/>
    </sequential>
  </macrodef>
</project>
