<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.deplump</groupId>
    <artifactId>deplump-parent</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>deplump-arith</artifactId>
  <description>Arithmetic coding of binary decisions and of intervals.</description>

</project>
