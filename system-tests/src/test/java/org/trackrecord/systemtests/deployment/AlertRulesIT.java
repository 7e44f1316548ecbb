package org.trackrecord.systemtests.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.ReplayCalls;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Tools;

@ExtendWith(SharedDemo.class)
class AlertRulesIT {
    private static final Path RULES = Reads.HOME.resolve("deploy/prometheus/alerts.yml");

    @ParameterizedTest
    @CsvSource({"check, alerts.yml", "test, alerts-test.yml"})
    void promtoolPassesTheRules(String verb, String file) throws Exception {
        Command promtool = Command.run(new ProcessBuilder(
                Tools.require("promtool").toString(),
                verb,
                "rules",
                RULES.resolveSibling(file).toString()));

        assertThat(promtool.status()).as(promtool.out() + promtool.err()).isZero();
    }

    @Test
    void theRunbookExplainsEveryAlertAndEachHasATest() throws Exception {
        List<String> alerts = inTheRules("(?<=alert: )\\w+");

        assertThat(Reads.HOME.resolve("docs/runbook.md")).content().contains(alerts);
        assertThat(RULES.resolveSibling("alerts-test.yml")).content().contains(alerts);
    }

    @Test
    void everyMetricThatARuleUsesIsExposed(Installation demo) throws Exception {
        ReplayCalls.run(demo, Service.ASSESSMENT, true);

        assertThat(demo.anonymous().get("/metrics/assessment").body().lines())
                .map(line -> line.split("[{ ]", 2)[0])
                .containsAll(inTheRules("\\b(trackrecord|http)_\\w+"));
    }

    @Test
    void aRefusedWriteIsCountedByItsCodeAndARefusedCalculationIsNot(Installation demo) throws Exception {
        String forbidden = "trackrecord_writes_refused_total{code=\"403\"}";
        ApiClient viewer = demo.as(Role.VIEWER);
        Reads.problem(viewer.post("/api/replays/assessment", ""), 403);
        long before = demo.assessmentMetric(forbidden);

        Reads.problem(viewer.post("/api/replays/assessment", ""), 403);
        List<String> counted = viewer.get("/metrics/assessment")
                .body()
                .lines()
                .filter(line -> line.startsWith("trackrecord_writes_refused"))
                .toList();
        Reads.problem(viewer.post("/api/what-if", "{"), 400);

        assertThat(demo.assessmentMetric(forbidden)).isEqualTo(before + 1);
        assertThat(viewer.get("/metrics/assessment")
                        .body()
                        .lines()
                        .filter(line -> line.startsWith("trackrecord_writes_refused")))
                .containsExactlyElementsOf(counted);
    }

    @Test
    void theAgeOfTheLastBackupIsThatOfItsNoteInTheDataFolder(Installation demo, @TempDir Path scratch)
            throws Exception {
        assertThat(demo.command("backup", scratch.resolve("backup").toString()).status())
                .isZero();
        Files.setLastModifiedTime(
                demo.folder().lastBackup(), FileTime.from(Instant.now().minus(Duration.ofDays(3))));

        assertThat(Duration.ofSeconds(demo.assessmentMetric("trackrecord_backup_age_seconds"))
                        .toDays())
                .isEqualTo(3);
    }

    private static List<String> inTheRules(String pattern) throws Exception {
        List<String> found = Pattern.compile(pattern)
                .matcher(Files.readString(RULES))
                .results()
                .map(match -> match.group())
                .toList();
        assertThat(found).isNotEmpty();
        return found;
    }
}
