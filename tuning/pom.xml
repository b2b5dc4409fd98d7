<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.psishop</groupId>
    <artifactId>psishop</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>tuning</artifactId>
  <description>Scenarios and the studies run on them: search spaces, validation, warnings and results.</description>

  <properties>
    <pit.skip>false</pit.skip>
    <exported.packages>
      org.psishop.scenario
      org.psishop.study
      org.psishop.tuning.internal
      org.psishop.tuning.internal.checks
      org.psishop.tuning.internal.evaluation
      org.psishop.tuning.internal.result
      org.psishop.tuning.internal.search
      org.psishop.tuning.internal.space
    </exported.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.psishop</groupId>
      <artifactId>sim-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.psishop</groupId>
      <artifactId>optimizer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.psishop</groupId>
      <artifactId>text</artifactId>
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
