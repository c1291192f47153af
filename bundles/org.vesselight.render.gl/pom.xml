<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vesselight</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.vesselight.render.gl</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <dependency>
      <groupId>org.jogamp.jogl</groupId><artifactId>jogl-all</artifactId><version>2.6.0</version>
      <classifier>natives-linux-amd64</classifier><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jogamp.gluegen</groupId><artifactId>gluegen-rt</artifactId><version>2.6.0</version>
      <classifier>natives-linux-amd64</classifier><scope>test</scope>
    </dependency>
  </dependencies>
</project>
