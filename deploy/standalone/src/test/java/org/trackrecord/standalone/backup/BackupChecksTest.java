package org.trackrecord.standalone.backup;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupChecksTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "ab, ab, true",
        "ab, abc, true",
        "'', a, true",
        "ab, a, false",
        "ab, '', false",
        "ab, acd, false",
        "ab, ba, false"
    })
    void onlyABackupThatStartsWithEveryEventOfAnotherMayReplaceIt(String earlier, String later, boolean allowed)
            throws IOException {
        BackupChecks checks = new BackupChecks(backup(earlier));
        events(later, 0).forEach(checks::take);

        if (allowed) {
            assertThatCode(checks::finish).doesNotThrowAnyException();
        } else {
            assertThatThrownBy(checks::finish)
                    .hasMessageContaining("trackrecord.reports partition 0 does not have now");
        }
    }

    @Test
    void resultsWithoutTheirReportsAreNoWholeBackup() throws IOException {
        BackupChecks whole = new BackupChecks(folder.resolve("new"));
        events("ab", 2).forEach(whole::take);
        whole.finish();

        BackupChecks cut = new BackupChecks(folder.resolve("new"));
        events("ab", 3).forEach(cut::take);
        assertThatThrownBy(cut::finish).hasMessageContaining("holds 2 submissions, and results are out for position 3");
    }

    /** One result, and one report for each letter. */
    private static List<SavedEvent> events(String reports, int resultAt) {
        List<SavedEvent> events = new ArrayList<>();
        events.add(new SavedEvent("trackrecord.assessments", 0, "key", "{\"data\": {\"position\": " + resultAt + "}}"));
        for (char id : reports.toCharArray()) {
            events.add(new SavedEvent("trackrecord.reports", 0, "key", "{\"part\": 1, \"id\": \"" + id + "\"}"));
        }
        return events;
    }

    private Path backup(String reports) throws IOException {
        Path file = folder.resolve("earlier");
        try (OutputStream out = Files.newOutputStream(file)) {
            BackupWriter writer =
                    new BackupWriter(out, false, Map.of("trackrecord.reports", 1, "trackrecord.assessments", 1));
            for (SavedEvent event : events(reports, 0)) {
                writer.add(event);
            }
            writer.finish();
        }
        return file;
    }
}
