<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.chiral</groupId>
    <artifactId>chiral-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>chiral-eclipse</artifactId>
  <packaging>pom</packaging>
  <name>Chiral for Eclipse</name>
  <description>The plug-in, its update site and a workbench that has it installed.</description>

  <modules>
    <module>platform</module>
    <module>services</module>
    <module>plugin</module>
    <module>workbench</module>
  </modules>

  <properties>
    <!-- These modules reach users through the update site, not through a Maven repository. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>
</project>
