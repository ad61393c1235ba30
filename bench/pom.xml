<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.talik</groupId>
    <artifactId>talik</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>talik-bench</artifactId>
  <description>Benchmarks, built only under the bench profile</description>

  <dependencies>
    <dependency>
      <groupId>org.talik</groupId>
      <artifactId>talik-processing</artifactId>
    </dependency>
  </dependencies>
</project>
