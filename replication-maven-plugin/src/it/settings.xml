<?xml version="1.0" encoding="UTF-8"?>
<!-- Everything comes from the outer build's repository, so that these builds open no connection. -->
<settings>
  <mirrors>
    <mirror>
      <id>outer-build</id>
      <mirrorOf>central</mirrorOf>
      <url>@localRepositoryUrl@</url>
    </mirror>
  </mirrors>
  <!-- A local repository need not hold checksums. -->
  <profiles>
    <profile>
      <id>no-checksums</id>
      <activation><activeByDefault>true</activeByDefault></activation>
      <repositories>
        <repository>
          <id>central</id>
          <url>@localRepositoryUrl@</url>
          <releases><checksumPolicy>ignore</checksumPolicy></releases>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>central</id>
          <url>@localRepositoryUrl@</url>
          <releases><checksumPolicy>ignore</checksumPolicy></releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
</settings>
