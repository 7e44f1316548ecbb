package org.trackrecord.systemtests.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.MongoCommandException;
import com.mongodb.MongoSecurityException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.bson.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.gateway.Replica;
import org.trackrecord.gateway.Service;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.ServiceDatabase;

/** What another user of the machine can reach: the ports and the list of processes, but not the data folder. */
@Tag("slow")
class StoreSecretIT {
    private static Installation installation;
    private static String secret;

    @BeforeAll
    static void start() throws Exception {
        installation = Installation.standalone();
        secret = installation.launch().awaitHealthy().mongodb().replaceAll(".*:(\\w+)@.*", "$1");
    }

    @AfterAll
    static void stop() throws Exception {
        installation.close();
    }

    @ParameterizedTest
    @CsvSource({"bootstrap.servers, 2", "bootstrap.controllers, 1"})
    void eachOfKafkasListenersAsksForTheSecret(String listener, int argumentFromTheEnd) throws Exception {
        String[] arguments = ProcessHandle.of(installation.processes().pid("kafka"))
                .orElseThrow()
                .info()
                .arguments()
                .orElseThrow();
        String address = Replica.HOST + ":" + arguments[arguments.length - argumentFromTheEnd];
        Map<String, Object> settings = installation.kafkaClient(Map.of());
        settings.remove("bootstrap.servers");
        settings.put(listener, address);
        assertThat(clusterId(settings)).isNotEmpty();

        assertThatThrownBy(() -> clusterId(
                        Map.of(listener, address, "default.api.timeout.ms", 3000, "request.timeout.ms", 3000)))
                .hasCauseInstanceOf(TimeoutException.class);
        settings.computeIfPresent(
                "sasl.jaas.config", (name, login) -> login.toString().replace(secret, "wrong"));
        assertThatThrownBy(() -> clusterId(settings)).hasCauseInstanceOf(SaslAuthenticationException.class);
    }

    @Test
    void theDatabaseAsksForTheSecret() throws Exception {
        String uri = installation.mongodb();
        insert(uri);

        assertThatThrownBy(() -> insert(uri.replaceFirst("//.*@", "//")))
                .isInstanceOfSatisfying(
                        MongoCommandException.class,
                        refusal -> assertThat(refusal.getErrorCodeName()).isEqualTo("Unauthorized"));
        assertThatThrownBy(() -> insert(uri.replace(secret, "wrong"))).isInstanceOf(MongoSecurityException.class);
    }

    /** PyMongo 4.18 refuses a server below 9. */
    @Test
    void theDatabaseGivesTheWireVersionOfTheMongoDbThatItClaimsToBe() throws Exception {
        Document hello = ServiceDatabase.of(
                installation, Service.INGEST, database -> database.runCommand(new Document("isMaster", 1)));

        assertThat(hello.getInteger("maxWireVersion")).isEqualTo(13);
    }

    @Test
    void theSecretIsOnNoCommandLineAndOnlyInFilesThatTheirOwnerAloneCanRead() throws Exception {
        assertThat(secret).hasSize(48);
        assertThat(installation.processes().pids().values())
                .map(pid ->
                        ProcessHandle.of(pid).orElseThrow().info().commandLine().orElseThrow())
                .noneMatch(line -> line.contains(secret));
        assertThat(installation.output()).doesNotContain(secret);
        List<Path> holding = new ArrayList<>();
        try (Stream<Path> files = Files.walk(installation.folder().root(), 2)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !file.startsWith(installation.folder().kafka()))
                    .toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(secret)) {
                    holding.add(file.getFileName());
                    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                            .isEqualTo("rw-------");
                }
            }
        }
        assertThat(holding).map(Path::toString).containsExactlyInAnyOrder("running.json", "kafka-client.properties");
    }

    private static String clusterId(Map<String, Object> settings) throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(settings)) {
            return admin.describeCluster().clusterId().get();
        }
    }

    private static void insert(String uri) {
        try (MongoClient client = MongoClients.create(uri)) {
            client.getDatabase("scratch").getCollection("notes").insertOne(new Document());
        }
    }
}
