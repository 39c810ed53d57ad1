<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.graded</groupId>
    <artifactId>graded-integrations</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>graded-spring-boot</artifactId>
  <name>Graded for Spring Boot</name>
  <description>Boxes in the requests and the configuration of a Spring Boot service.</description>

  <properties>
    <module.name>dev.graded.spring</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.graded</groupId>
      <artifactId>graded-jackson2</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.graded</groupId>
      <artifactId>graded-jackson3</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.graded</groupId>
      <artifactId>graded-validation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
      <version>${boot3.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-core</artifactId>
      <version>${tomcat.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson3.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <version>${hibernate-validator.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
