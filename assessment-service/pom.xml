<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trackrecord</groupId>
    <artifactId>trackrecord</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>assessment-service</artifactId>
  <description>The safety-targets method: results, classification events, cases and early warning.</description>

  <properties>
    <test.flags>-Djava.util.logging.manager=org.jboss.logmanager.LogManager</test.flags>
    <mutation.skip>false</mutation.skip>
    <mutation.classes>org.trackrecord.assessment.method.*,org.trackrecord.assessment.cases.CaseFoldRules</mutation.classes>
    <mutation.tests>org.trackrecord.assessment.method.*,org.trackrecord.assessment.cases.CaseFoldRulesTest</mutation.tests>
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
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-statistics-distribution</artifactId><version>1.2</version></dependency>
    <dependency><groupId>com.github.ben-manes.caffeine</groupId><artifactId>caffeine</artifactId></dependency>
    <!-- Quarkus's own Swagger UI page needs inline scripts, which our pages forbid. ApiReference.html repeats the version. -->
    <dependency><groupId>org.webjars</groupId><artifactId>swagger-ui</artifactId><version>5.35.1</version></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-mailer</artifactId></dependency>
    <dependency><groupId>net.sf.biweekly</groupId><artifactId>biweekly</artifactId><version>0.6.8</version></dependency>
    <dependency><groupId>org.trackrecord</groupId><artifactId>test-support</artifactId><type>test-jar</type></dependency>
    <dependency><groupId>org.mnode.ical4j</groupId><artifactId>ical4j</artifactId><version>4.2.5</version><scope>test</scope></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-junit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.20.2</version><scope>test</scope></dependency>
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
