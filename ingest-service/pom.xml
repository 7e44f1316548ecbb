<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trackrecord</groupId>
    <artifactId>trackrecord</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>ingest-service</artifactId>
  <description>Takes reports, accidents and reference sets, one at a time or from files.</description>

  <properties>
    <test.flags>-Xmx512m -Djava.util.logging.manager=org.jboss.logmanager.LogManager</test.flags>
  </properties>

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
    <dependency><groupId>org.trackrecord</groupId><artifactId>operations</artifactId></dependency>
    <dependency><groupId>org.trackrecord</groupId><artifactId>reports</artifactId></dependency>
    <dependency><groupId>org.trackrecord</groupId><artifactId>test-support</artifactId><type>test-jar</type></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-junit</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>../config/menu</directory></resource>
    </resources>
    <plugins>
      <plugin><groupId>io.quarkus</groupId><artifactId>quarkus-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
