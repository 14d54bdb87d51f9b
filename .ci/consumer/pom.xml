<?xml version="1.0" encoding="UTF-8"?>
<!-- A program that embeds Gleitwerk. .ci/try-release runs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>gleitwerk</groupId>
      <artifactId>gleitwerk</artifactId>
      <version>${gleitwerk.version}</version>
    </dependency>
    <!-- The library leaves this to its users, and the second release's workspace has a decision table in xlsx. -->
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>java</executable>
          <arguments>
            <argument>-classpath</argument>
            <classpath/>
            <argument>Consumer</argument>
            <argument>../released/workspace</argument>
            <argument>../released-2</argument>
            <argument>../compiled rules</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
