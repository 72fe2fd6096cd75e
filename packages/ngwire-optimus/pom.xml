<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>ngwire</groupId>
  <artifactId>ngwire-optimus</artifactId>
  <version>VERSION</version>
  <description>An Optimus asset middleware that writes AngularJS's dependency-injection annotations</description>
  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>
</project>
