<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.chiral</groupId>
    <artifactId>chiral-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>chiral-ide</artifactId>
  <name>Chiral ide</name>
  <description>Editor services and the language server.</description>

  <dependencies>
    <dependency>
      <groupId>org.chiral</groupId>
      <artifactId>chiral-report</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
