<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.psishop</groupId>
    <artifactId>psishop</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>sim-model</artifactId>
  <description>The shop, its order books and policies, and two engines that simulate it.</description>

  <properties>
    <exported.packages>
      org.psishop.policy
      org.psishop.shop
      org.psishop.simulation
      org.psishop.simulation.internal.floor
      org.psishop.simulation.internal.snapshot
    </exported.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>nl.tudelft.simulation</groupId>
      <artifactId>dsol-core</artifactId>
      <version>4.3.2</version>
      <exclusions>
        <exclusion>
          <groupId>nl.tudelft.simulation</groupId>
          <artifactId>dsol-animation</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.djutils</groupId>
          <artifactId>djutils-cli</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.djutils</groupId>
          <artifactId>djutils-data</artifactId>
        </exclusion>
        <exclusion>
          <groupId>ch.qos.logback</groupId>
          <artifactId>logback-classic</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Only the DSOL engine needs Logback, so library users are not handed a logging back end. -->
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>${logback.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-simple</artifactId>
      <version>${rng.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
      <version>${rng.version}</version>
    </dependency>
  </dependencies>
</project>
