package org.trackrecord.systemtests.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.ApiClient;
import org.trackrecord.client.ApiFailure;
import org.trackrecord.standalone.process.PortReservations;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.standalone.signin.TokenHolder;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.Waits;

/** Containers start a service with java -jar, which the launcher never does. In the archive its libraries are behind a link. */
@Tag("long")
@ExtendWith(SharedDemo.class)
class ServiceJarIT {
    @Test
    void theArchivesJarRunsAsAnotherReplica(Installation demo, @TempDir Path scratch) throws Exception {
        try (PortReservations ports = new PortReservations()) {
            int port = ports.reserve();
            ProcessBuilder java = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-jar",
                            "ingest-service/quarkus-run.jar")
                    .directory(demo.home().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(scratch.resolve("log").toFile());
            java.environment()
                    .putAll(Map.of(
                            "QUARKUS_HTTP_HOST",
                            "127.0.0.1",
                            "QUARKUS_HTTP_PORT",
                            "" + port,
                            "KAFKA_BOOTSTRAP_SERVERS",
                            demo.kafka(),
                            "QUARKUS_MONGODB_CONNECTION_STRING",
                            demo.mongodb(),
                            "QUARKUS_OIDC_PUBLIC_KEY",
                            SigningKey.of(demo.folder()).publicKey(),
                            "QUARKUS_OIDC_TOKEN_ISSUER",
                            TokenHolder.ISSUER,
                            "TRACKRECORD_INSTANCE",
                            "from-the-jar"));
            Process service = java.start();
            try {
                ApiClient api = ApiClient.at("http://127.0.0.1:" + port)
                        .withToken(demo.tokens().of(Role.VIEWER));
                await().atMost(Waits.LIMIT)
                        .ignoreExceptionsInstanceOf(ApiFailure.class)
                        .until(() -> api.get("/q/health/ready").status() == 200);
                assertThat(api.get("/api/reports/FR/2020").ok())
                        .isEqualTo(
                                demo.as(Role.VIEWER).get("/api/reports/FR/2020").ok());
            } finally {
                service.destroy();
                service.waitFor();
            }
        }
    }
}
