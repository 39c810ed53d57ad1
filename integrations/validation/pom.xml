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
    <hibernate-validator9.version>9.1.6.Final</hibernate-validator9.version>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${project.basedir}/../test-support/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- The same tests again, since the internals that we use differ by release. -->
            <id>hibernate-validator-9</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>9</reportNameSuffix>
              <classpathDependencyExcludes>
                <exclude>org.hibernate.validator:hibernate-validator</exclude>
                <exclude>jakarta.validation:jakarta.validation-api</exclude>
                <exclude>org.jboss.logging:jboss-logging</exclude>
                <exclude>com.fasterxml:classmate</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.hibernate.validator</groupId>
                  <artifactId>hibernate-validator</artifactId>
                  <version>${hibernate-validator9.version}</version>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
