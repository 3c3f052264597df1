<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.deplump</groupId>
    <artifactId>deplump-parent</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>deplump-model</artifactId>
  <description>The predictors that drive the coder.</description>

  <properties>
    <test.forks>2</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.deplump</groupId>
      <artifactId>deplump-arith</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
