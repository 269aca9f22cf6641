<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.std4j</groupId>
    <artifactId>std4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>std4j-core</artifactId>
  <name>std4j core</name>
  <description>The iterator concepts, ranges and vocabulary types of std4j.</description>
</project>
