package org.trackrecord.standalone.backup;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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
        Path old = backup(earlier, 0);
        Path next = backup(later, 0);

        if (allowed) {
            assertThatCode(() -> BackupChecks.requireAllOf(old, next)).doesNotThrowAnyException();
        } else {
            assertThatThrownBy(() -> BackupChecks.requireAllOf(old, next))
                    .hasMessageContaining("trackrecord.reports partition 0 does not have now");
        }
    }

    @Test
    void resultsWithoutTheirReportsAreNoWholeBackup() throws IOException {
        BackupChecks.requireTheReportsBehindItsResults(backup("ab", 2));

        assertThatThrownBy(() -> BackupChecks.requireTheReportsBehindItsResults(backup("ab", 3)))
                .hasMessageContaining("holds 2 submissions, and results are out for position 3");
    }

    /** One report for each letter, and one result. */
    private Path backup(String reports, int resultAt) throws IOException {
        Path file = Files.createTempFile(folder, "backup", null);
        try (OutputStream out = Files.newOutputStream(file)) {
            BackupWriter writer =
                    new BackupWriter(out, false, Map.of("trackrecord.reports", 1, "trackrecord.assessments", 1));
            writer.add(new SavedEvent(
                    "trackrecord.assessments", 0, "key", "{\"data\": {\"position\": " + resultAt + "}}"));
            for (char id : reports.toCharArray()) {
                writer.add(new SavedEvent("trackrecord.reports", 0, "key", "{\"part\": 1, \"id\": \"" + id + "\"}"));
            }
            writer.finish();
        }
        return file;
    }
}
