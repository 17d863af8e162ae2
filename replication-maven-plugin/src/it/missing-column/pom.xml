<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId><artifactId>missing-column</artifactId><version>1</version>
  <packaging>pom</packaging>
  <build><plugins>
    <plugin>
      <groupId>org.replication</groupId><artifactId>replication-maven-plugin</artifactId><version>@project.version@</version>
      <executions><execution><goals>
        <goal>check-inputs</goal><goal>preprocess</goal><goal>analyze</goal>
        <goal>verify-numbers</goal><goal>exhibits</goal><goal>report</goal>
      </goals></execution></executions>
    </plugin>
  </plugins></build>
</project>
