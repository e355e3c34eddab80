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

  <artifactId>rastrum-bom</artifactId>
  <packaging>pom</packaging>
  <name>Rastrum BOM</name>
  <description>Matching versions of Rastrum's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.rastrum</groupId>
        <artifactId>rastrum-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rastrum</groupId>
        <artifactId>rastrum-scene</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rastrum</groupId>
        <artifactId>rastrum-awt</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rastrum</groupId>
        <artifactId>rastrum-window</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rastrum</groupId>
        <artifactId>rastrum-glsl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rastrum</groupId>
        <artifactId>rastrum-gl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rastrum</groupId>
        <artifactId>rastrum-svg</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rastrum</groupId>
        <artifactId>rastrum-gdx</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Installs this file without its parent, whose versions of JUnit would otherwise reach our users' builds. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.8.0</version>
        <configuration>
          <flattenMode>bom</flattenMode>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <pomElements>
            <dependencyManagement>interpolate</dependencyManagement>
            <dependencies>remove</dependencies>
            <properties>remove</properties>
          </pomElements>
        </configuration>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
