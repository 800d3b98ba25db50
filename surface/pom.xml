<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.chiral</groupId>
    <artifactId>chiral-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>chiral-surface</artifactId>
  <name>Chiral surface</name>
  <description>From bytes to a surface tree with names and types, and the table of forms.</description>

  <dependencies>
    <dependency>
      <groupId>org.chiral</groupId>
      <artifactId>chiral-checker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.chiral</groupId>
      <artifactId>chiral-dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
