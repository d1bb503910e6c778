<?xml version="1.0" encoding="UTF-8"?>
<features name="campus-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">

  <feature name="campus" version="${project.version}" description="A lecture hall and its overflow room">
    <feature>displayhub-driver-pjlink</feature>
    <feature>displayhub-rest</feature>

    <!-- Each config becomes a file in etc/. The default addresses are those of the simulator. -->
    <config name="org.displayhub.display-hall">
      label = Lecture hall
      driver = pjlink
      address = $[env:HALL_ADDRESS;default=127.0.0.1]
    </config>
    <config name="org.displayhub.display-annex">
      label = Overflow room
      driver = pjlink
      address = $[env:ANNEX_ADDRESS;default=127.0.0.2]
      groups = overflow
    </config>
    <config name="com.example.campus.follow-hall">
      leader = hall
      group = overflow
      input = 32
    </config>

    <bundle start-level="80">mvn:com.example.campus/campus-rule/${project.version}</bundle>
  </feature>
</features>
