<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.graded</groupId>
    <artifactId>graded-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>graded-annotations</artifactId>
  <name>Graded annotations</name>
  <description>The annotations, grades and boxes of Graded, and what generated code calls.</description>

  <dependencies>
    <dependency>
      <!-- For one annotation on Cell, which the JVM ignores where it is absent. -->
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
      <version>3.0.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- "exports" asks to re-export JSpecify, which every modular user would then need. -->
            <arg>-Xlint:-exports</arg>
            <!-- Linking a concatenation would add to the start of every process that uses a box. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <param>dev.graded.Box</param>
                <param>dev.graded.grade.*</param>
                <param>dev.graded.internal.*</param>
              </targetClasses>
              <!-- These serve the integrations, and are tested there. -->
              <excludedClasses>
                <param>dev.graded.internal.Boundary</param>
                <param>dev.graded.internal.BoxHolders</param>
                <param>dev.graded.internal.Concealed</param>
              </excludedClasses>
              <targetTests>
                <param>dev.graded.*</param>
              </targetTests>
              <mutationThreshold>90</mutationThreshold>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
