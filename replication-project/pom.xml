<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.replication</groupId>
    <artifactId>replication-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>replication-project</artifactId>
  <description>The studies: one ordinary module for each paper.</description>
  <packaging>pom</packaging>

  <modules>
    <module>anscombe</module>
    <module>resilience</module>
    <module>dust</module>
    <module>child-mortality</module>
    <module>religion</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.replication</groupId>
      <artifactId>replication-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.replication</groupId>
      <artifactId>replication-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.replication</groupId>
      <artifactId>replication-stats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.replication</groupId>
      <artifactId>replication-exhibits</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.replication</groupId>
      <artifactId>replication-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.replication</groupId>
      <artifactId>replication-maven-plugin</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.replication</groupId>
        <artifactId>replication-maven-plugin</artifactId>
        <configuration>
          <dataDirectory>${project.basedir}/../../data/${project.artifactId}</dataDirectory>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check-inputs</goal>
              <goal>preprocess</goal>
              <goal>analyze</goal>
              <goal>verify-numbers</goal>
              <goal>exhibits</goal>
              <goal>report</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
