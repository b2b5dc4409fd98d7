<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.psishop</groupId>
    <artifactId>psishop</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>scenarios</artifactId>
  <description>What tables mean: from files to a scenario and back, and the built-in examples.</description>

  <properties>
    <exported.packages>
      org.psishop.files
      org.psishop.scenarios.internal
      org.psishop.scenarios.internal.examples
      org.psishop.scenarios.internal.export
      org.psishop.scenarios.internal.lists
      org.psishop.scenarios.internal.orders
      org.psishop.scenarios.internal.parameters
      org.psishop.scenarios.internal.shop
      org.psishop.scenarios.internal.source
    </exported.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.psishop</groupId>
      <artifactId>tables</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.psishop</groupId>
      <artifactId>tuning</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>${logback.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-slf4j</artifactId>
      <version>2.24.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
