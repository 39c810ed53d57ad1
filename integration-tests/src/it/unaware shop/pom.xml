<?xml version="1.0" encoding="UTF-8"?>
<!-- A project that has never heard of Graded. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>shop</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>store</module>
    <module>web</module>
    <module>legacy</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>@compiler.version@</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>@resources.version@</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>broken</id>
      <modules>
        <module>broken</module>
      </modules>
    </profile>
  </profiles>
</project>
