<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trackrecord</groupId>
    <artifactId>trackrecord</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>system-tests</artifactId>
  <description>What needs real processes: crashes, replicas, browsers, the archive, the manual and the benchmarks.</description>

  <properties>
    <!-- The optimising compiler would take a core from the processes under test. -->
    <test.jvm>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</test.jvm>
    <!-- For the services: it saves an eighth of each start. The last option has a full collection leave no dead space, which
         would count as memory in use. The restored release and the benchmarks run without it. -->
    <services.jvm>-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote -XX:MarkSweepDeadRatio=0</services.jvm>
    <!-- Each suite has its own installations, so one's waiting overlaps another's work. -->
    <suites.at.once>2</suites.at.once>
    <skipped.tags>slow</skipped.tags>
    <crash.rounds>1</crash.rounds>
    <testcontainers.version>2.0.5</testcontainers.version>
    <stores>own</stores>
    <skip.tools>true</skip.tools>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.vertx</groupId>
        <artifactId>vertx-stack-depchain</artifactId>
        <version>5.2.3</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.trackrecord</groupId><artifactId>standalone</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.trackrecord</groupId><artifactId>test-support</artifactId><type>test-jar</type></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-suite</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.20.2</version><scope>test</scope></dependency>
    <dependency>
      <groupId>com.icegreen</groupId>
      <artifactId>greenmail</artifactId>
      <version>2.1.19</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>junit</groupId><artifactId>junit</artifactId></exclusion></exclusions>
    </dependency>
    <!-- The generated clients need it. -->
    <dependency><groupId>jakarta.annotation</groupId><artifactId>jakarta.annotation-api</artifactId><version>3.0.0</version><scope>test</scope></dependency>
    <dependency>
      <groupId>org.mongodb</groupId>
      <artifactId>mongodb-driver-sync</artifactId>
      <version>5.6.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.64.0</version>
      <scope>test</scope>
      <!-- 200 MB of Node.js builds. The tests use the system's. -->
      <exclusions><exclusion><groupId>com.microsoft.playwright</groupId><artifactId>driver-bundle</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>playwright</artifactId>
      <version>4.10.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers-kafka</artifactId>
      <version>${testcontainers.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers-mongodb</artifactId>
      <version>${testcontainers.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The programs that tagged tests run. A plain run does not fetch them. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputDirectory>${project.build.directory}/tools</outputDirectory>
          <stripVersion>true</stripVersion>
          <skip>${skip.tools}</skip>
        </configuration>
        <executions>
          <execution>
            <id>generator</id>
            <phase>pre-integration-test</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifact>org.openapitools:openapi-generator-cli:7.27.0</artifact>
            </configuration>
          </execution>
          <execution>
            <id>keycloak</id>
            <phase>pre-integration-test</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifact>org.keycloak:keycloak-quarkus-dist:26.4.7:tar.gz</artifact>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <includes><include>**/*Suite.java</include></includes>
          <excludedGroups>${skipped.tags}</excludedGroups>
          <forkCount>${suites.at.once}</forkCount>
          <runOrder>alphabetical</runOrder>
          <argLine>${test.jvm}</argLine>
          <environmentVariables>
            <TRACKRECORD_JAVA_OPTIONS>${services.jvm}</TRACKRECORD_JAVA_OPTIONS>
          </environmentVariables>
          <systemPropertyVariables>
            <trackrecord.home>${project.basedir}/..</trackrecord.home>
            <crash.rounds>${crash.rounds}</crash.rounds>
            <stores>${stores}</stores>
            <trackrecord.version>${project.version}</trackrecord.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- CI runs every test. -->
    <profile>
      <id>slow</id>
      <properties>
        <skipped.tags/>
        <skip.tools>false</skip.tools>
      </properties>
    </profile>
    <!-- 24 kills instead of 4, six times the races, and every tagged test. -->
    <profile>
      <id>long</id>
      <properties>
        <crash.rounds>6</crash.rounds>
        <skipped.tags/>
        <skip.tools>false</skip.tools>
      </properties>
    </profile>
    <!-- The same whole-system tests, with Kafka and MongoDB in containers. -->
    <profile>
      <id>containers</id>
      <properties><stores>containers</stores></properties>
    </profile>
    <!-- The benchmarks instead of the tests. -->
    <profile>
      <id>benchmarks</id>
      <!-- One at a time and at full speed. The baselines run in the tests' JVM. -->
      <properties>
        <test.jvm>-XX:TieredStopAtLevel=4</test.jvm>
        <services.jvm/>
        <suites.at.once>1</suites.at.once>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration><includes><include>**/*Benchmark.java</include></includes></configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
