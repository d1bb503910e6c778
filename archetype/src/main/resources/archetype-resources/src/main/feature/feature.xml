<?xml version="1.0" encoding="UTF-8"?>
<features name="${artifactId}-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">

  <feature name="${artifactId}" version="${project.version}" description="${brand} displays">
    <feature>displayhub-base</feature>
    <!-- Name each library that the driver needs here too, and it goes into the KAR. -->
    <bundle start-level="80">mvn:${groupId}/${artifactId}/${project.version}</bundle>
  </feature>
</features>
