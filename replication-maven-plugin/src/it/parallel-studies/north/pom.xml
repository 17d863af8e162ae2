<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.example</groupId><artifactId>parallel-studies</artifactId><version>1</version></parent>
  <artifactId>north</artifactId>
  <packaging>pom</packaging>
</project>
