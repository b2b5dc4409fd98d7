<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.psishop</groupId>
    <artifactId>psishop</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>research</artifactId>
  <description>Comparisons of methods and the paper's tables, as studies that can be resumed.</description>

  <properties>
    <exported.packages>
      org.psishop.research.internal
    </exported.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.psishop</groupId>
      <artifactId>scenarios</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
