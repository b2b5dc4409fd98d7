<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.psishop</groupId>
    <artifactId>psishop</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>optimizer</artifactId>
  <description>The Psi-transformation and its peers, for any noisy or exact function.</description>

  <properties>
    <pit.skip>false</pit.skip>
    <exported.packages>
      org.psishop.optimizer
      org.psishop.optimizer.internal
      org.psishop.optimizer.methods
      org.psishop.optimizer.problems
    </exported.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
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
