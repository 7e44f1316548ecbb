<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trackrecord</groupId>
    <artifactId>trackrecord</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>test-support</artifactId>
  <description>Helpers that the tests of several modules share.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-bom</artifactId>
        <version>${quarkus.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.trackrecord</groupId><artifactId>api-client</artifactId></dependency>
    <dependency><groupId>org.trackrecord</groupId><artifactId>event-store</artifactId></dependency>
    <dependency><groupId>org.trackrecord</groupId><artifactId>event-store</artifactId><version>${project.version}</version><type>test-jar</type><scope>runtime</scope></dependency>
    <dependency><groupId>org.trackrecord</groupId><artifactId>web</artifactId><optional>true</optional></dependency>
    
    <dependency><groupId>org.awaitility</groupId><artifactId>awaitility</artifactId></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><scope>compile</scope></dependency>
    <dependency><groupId>org.verapdf</groupId><artifactId>validation-model</artifactId><version>1.28.1</version></dependency>
    <dependency><groupId>com.nimbusds</groupId><artifactId>nimbus-jose-jwt</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-test-common</artifactId><optional>true</optional></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-oidc</artifactId><optional>true</optional></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-rest</artifactId><optional>true</optional></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution><goals><goal>test-jar</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
