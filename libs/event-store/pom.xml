<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trackrecord</groupId>
    <artifactId>trackrecord</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>event-store</artifactId>
  <description>Logs, submissions, the fold, views and replay.</description>

  <properties>
    <mutation.skip>false</mutation.skip>
    <mutation.classes>org.trackrecord.eventstore.log.Fold*,org.trackrecord.eventstore.log.EventCodec*,org.trackrecord.eventstore.log.Checkpoint</mutation.classes>
    <mutation.tests>org.trackrecord.eventstore.log.*</mutation.tests>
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
    <dependency><groupId>org.trackrecord</groupId><artifactId>input</artifactId></dependency>
    <dependency><groupId>commons-codec</groupId><artifactId>commons-codec</artifactId></dependency>
    <!-- Optional, so that a module which only defines a log gets no framework with it. -->
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-messaging-kafka</artifactId><optional>true</optional></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-mongodb-panache</artifactId><optional>true</optional></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-micrometer</artifactId><optional>true</optional></dependency>
    <dependency><groupId>org.awaitility</groupId><artifactId>awaitility</artifactId><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <properties><configurationParameters>jqwik.reporting.onlyfailures=true</configurationParameters></properties>
        </configuration>
      </plugin>
      <!-- The ports' in-memory twins, for other modules' tests and for dev mode. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>test-jar</goal></goals>
            <configuration><includes><include>**/memory/*</include><include>**/simulation/*</include></includes></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
