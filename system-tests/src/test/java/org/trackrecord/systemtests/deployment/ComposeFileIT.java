package org.trackrecord.systemtests.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Tools;

/** docker-compose.yml as Compose itself reads it, which needs no container engine. */
@Tag("slow")
class ComposeFileIT {
    private static JsonNode services;
    private static List<JsonNode> ours;

    @BeforeAll
    static void read(@TempDir Path copy) throws Exception {
        Files.copy(Reads.HOME.resolve("docker-compose.yml"), copy.resolve("docker-compose.yml"));
        Path makeEnv = Files.copy(
                Reads.HOME.resolve("deploy/compose/make-env"),
                Files.createDirectories(copy.resolve("deploy/compose")).resolve("make-env"));
        ProcessBuilder config = new ProcessBuilder(
                        Tools.require("docker-compose").toString(),
                        "--project-name=trackrecord",
                        "--profile=tools",
                        "config",
                        "--format=json")
                .directory(copy.toFile());
        assertThat(Command.run(config).err()).as("with no secrets").contains("run deploy/compose/make-env");

        assertThat(Command.run(new ProcessBuilder("sh", makeEnv.toString())).status())
                .isZero();
        Command read = Command.run(config);
        assertThat(read.err()).isEmpty();
        services = new ObjectMapper().readTree(read.out()).get("services");
        ours = withImage("trackrecord:");
    }

    @Test
    void oneServiceBuildsTheImageAndNoneFetchesOneOfItsName() {
        assertThat(ours).filteredOn(service -> service.has("build")).hasSize(1);
        assertThat(ours).map(service -> service.get("pull_policy").asText()).containsOnly("build", "never");
    }

    @Test
    void uploadsAreHeldOnDiskWhereTheyDoNotCountAgainstTheMemoryLimit() {
        assertThat(ours).hasSize(5).allSatisfy(service -> {
            assertThat(service.has("tmpfs")).isFalse();
            assertThat(service.at("/volumes/0/target").asText()).isEqualTo("/tmp");
            assertThat(service.at("/volumes/0/type").asText()).isEqualTo("volume");
        });
    }

    @Test
    void theDatabasesAreOfTheVersionThatRunsOnNewerKernelsAndTheirProbeStartsNoMongosh() {
        assertThat(withImage("mongo:")).hasSize(3).allSatisfy(database -> {
            assertThat(database.get("image").asText()).isEqualTo("mongo:7.0");
            assertThat(database.at("/healthcheck/test").toString())
                    .contains("/dev/tcp/")
                    .doesNotContain("mongosh");
        });
    }

    @Test
    void keycloakHasAMemoryLimitAndOurServicesHaveTimeToStop() {
        assertThat(services.at("/keycloak/mem_limit").asLong()).isPositive();
        assertThat(ours)
                .map(service -> service.path("stop_grace_period").asText())
                .containsOnly("30s");
    }

    @Test
    void theBackupGoesToAVolumeWhereTheMetricFindsIt() {
        String file = services.at("/ingest/environment/TRACKRECORD_LAST_BACKUP").asText();

        assertThat(Reads.list(services.at("/backup/command")))
                .map(JsonNode::asText)
                .containsSequence("backup", file);
        assertThat(List.of("backup", "ingest")).allSatisfy(name -> {
            JsonNode volume = services.get(name).at("/volumes/1");
            assertThat(volume.path("source").asText()).isEqualTo("backups");
            assertThat(file).startsWith(volume.path("target").asText() + "/");
        });
    }

    private static List<JsonNode> withImage(String prefix) {
        return Reads.list(services).stream()
                .filter(service -> service.get("image").asText().startsWith(prefix))
                .toList();
    }
}
