<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.graded</groupId>
    <artifactId>graded-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>graded-integrations</artifactId>
  <packaging>pom</packaging>
  <name>Graded integrations</name>
  <description>What the optional artifacts for other frameworks have in common.</description>

  <modules>
    <module>jackson2</module>
    <module>jackson3</module>
    <module>validation</module>
    <module>hibernate</module>
    <module>spring-boot</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>dev.graded</groupId>
      <artifactId>graded-annotations</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <!-- dev.graded exports its internals to these names. -->
              <Automatic-Module-Name>${module.name}</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
              <include>jackson-tests/**/*.java</include>
              <include>test-support/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
