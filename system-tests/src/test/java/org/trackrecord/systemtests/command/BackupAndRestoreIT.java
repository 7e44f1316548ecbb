package org.trackrecord.systemtests.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Subscriber;

/** Repeats with today's own backup what ReleasedBackupIT shows with a release's, which takes one more start. */
@ExtendWith(SharedDemo.class)
@Tag("slow")
class BackupAndRestoreIT {
    private static final List<String> READS = List.of(
            "/api/reports?year=2016",
            "/api/reports/LI/1980/history",
            "/api/assessments?year=2018",
            "/api/assessments?year=2018&asOf=2",
            "/api/cases",
            "/api/headings/LI",
            "/api/headings/LI/history",
            "/api/studies",
            "/api/studies/saved/history");

    @TempDir
    static Path scratch;

    private static Installation restored;
    private static long position;
    private static List<JsonNode> answers;
    private static List<JsonNode> events;

    @BeforeAll
    static void saveAndRestore(Installation demo) throws Exception {
        ApiClient engineer = demo.as(Role.ENGINEER);
        engineer.put("/api/studies/saved", Files.readString(Reads.example("line-8.json")))
                .ok();
        demo.as(Role.AGENCY)
                .put(
                        "/api/headings/LI",
                        "{\"headings\": [{\"text\": \"Zugkilometer\", \"meaning\": \"trainKm\", \"unit\": \"thousand\"}]}")
                .ok();
        demo.as(Role.AGENCY).put("/api/reports/LI/1980", "{\"totalKilled\": 1}").ok();
        position = demo.as(Role.AGENCY)
                .delete("/api/reports/LI/1980")
                .ok()
                .get("position")
                .asLong();
        Reads.awaitPublished(engineer, position);
        engineer.get("/api/cases?minPosition=" + position).ok();
        answers = READS.stream().map(path -> engineer.get(path).ok()).toList();
        events = KafkaTopic.assessments(demo).events();
        Path backup = scratch.resolve("saved.backup");
        Command saved = demo.command("backup", backup.toString());
        assertThat(saved.status()).as(saved.err()).isZero();

        restored = Installation.standalone();
        Command restore = restored.command("restore", backup.toString());
        assertThat(restore.status()).as(restore.err()).isZero();
        restored.launch().awaitHealthy();
    }

    @AfterAll
    static void stop() throws Exception {
        if (restored != null) {
            restored.close();
        }
    }

    @Test
    void aRestoredInstallationKeepsPositionsRevisionsAndCursors() throws Exception {
        ApiClient engineer = restored.as(Role.ENGINEER);

        assertThat(READS).map(path -> engineer.get(path).ok()).isEqualTo(answers);

        String cursor = events.get(events.size() - 2).get("id").asText();
        try (Subscriber resumed = Subscriber.resuming(engineer, "/api/assessments/stream", cursor)) {
            assertThat(resumed.next().json()).isEqualTo(events.get(events.size() - 1));
        }
        JsonNode next = restored.as(Role.AGENCY)
                .put("/api/reports/LI/1980", "{\"totalKilled\": 2}")
                .ok();
        assertThat(next.get("position").asLong()).isEqualTo(position + 1);
        assertThat(all(engineer, "/api/reports/LI/1980/history")).hasSize(3);
        Reads.awaitPublished(engineer, position + 1);
        assertThat(KafkaTopic.assessments(restored).events()).isEqualTo(events);
    }

    @Test
    void aFileIsStillReadWithTheHeadingsThatWereRemembered() throws Exception {
        JsonNode change = restored.as(Role.AGENCY)
                .post("/api/imports?state=LI&dryRun=true", "year,Zugkilometer\n1982,250")
                .ok()
                .at("/changes/0");

        assertThat(change.get("figure").asText()).isEqualTo("trainKm");
        assertThat(change.get("after").asDouble()).isEqualTo(250_000);
    }

    @Test
    void twoCopiesRunSideBySideAndShareNeitherKeysNorData(Installation demo) throws Exception {
        String token = demo.command("token", "viewer").out().strip();
        assertThat(demo.anonymous().withToken(token).get(READS.get(0)).status()).isEqualTo(200);
        assertThat(restored.anonymous().withToken(token).get(READS.get(0)).status())
                .isEqualTo(401);

        demo.as(Role.AGENCY).put("/api/reports/LI/1981", "{\"totalKilled\": 1}").ok();

        Reads.problem(restored.as(Role.VIEWER).get("/api/reports/LI/1981"), 404);
    }
}
