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

  <artifactId>rastrum-cli</artifactId>
  <name>Rastrum command</name>
  <description>The rastrum command and the distribution.</description>

  <properties>
    <!-- Not a library. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.rastrum</groupId>
      <artifactId>rastrum-scene</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.rastrum</groupId>
      <artifactId>rastrum-glsl</artifactId>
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
      <artifactId>rastrum-samples</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.rastrum</groupId>
      <artifactId>rastrum-svg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.rastrum.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <!-- See VectorModule. -->
              <Add-Exports>java.base/jdk.internal.module</Add-Exports>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>drako</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/drako.xml</descriptor>
              </descriptors>
              <finalName>drako-${drako.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <!-- The zip comes last: bin/rastrum takes its date for that of a finished build. -->
              <descriptors>
                <descriptor>src/assembly/folder.xml</descriptor>
                <descriptor>src/assembly/zip.xml</descriptor>
              </descriptors>
              <finalName>rastrum</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
