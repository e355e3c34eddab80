<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rastrum</groupId>
    <artifactId>rastrum-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>rastrum-gl</artifactId>
  <name>Rastrum GL</name>
  <description>OpenGL ES 2.0 as a Java object, drawn by Rastrum.</description>

  <dependencies>
    <dependency>
      <groupId>org.rastrum</groupId>
      <artifactId>rastrum-glsl</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
