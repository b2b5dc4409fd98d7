<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.psishop</groupId>
    <artifactId>psishop</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>planning</artifactId>
  <description>Learns a shop from its log, and plans its day from the open orders.</description>

  <properties>
    <pit.skip>false</pit.skip>
    <exported.packages>
      org.psishop.planning
      org.psishop.planning.internal
      org.psishop.planning.internal.learn
      org.psishop.planning.internal.log
      org.psishop.planning.internal.changes
      org.psishop.planning.internal.plan
      org.psishop.planning.internal.quote
      org.psishop.planning.internal.release
    </exported.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.psishop</groupId>
      <artifactId>scenarios</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>${logback.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
