<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.graded</groupId>
    <artifactId>graded-integrations</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>graded-validation</artifactId>
  <name>Graded for Jakarta Validation</name>
  <description>Lets Hibernate Validator check what a box holds. It finds these classes by itself.</description>

  <properties>
    <module.name>dev.graded.validation</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <version>${hibernate-validator.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-el</artifactId>
      <version>${tomcat.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
