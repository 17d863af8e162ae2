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
</settings>
