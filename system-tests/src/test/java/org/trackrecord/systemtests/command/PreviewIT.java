package org.trackrecord.systemtests.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.standalone.backup.BackupHeader;
import org.trackrecord.standalone.backup.BackupReader;
import org.trackrecord.standalone.backup.BackupWriter;
import org.trackrecord.standalone.backup.SavedEvent;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.Command;

@Tag("slow")
@ExtendWith(SharedDemo.class)
class PreviewIT {
    private static final String RESULT = "assessments/2011/2016/AT/passengers";

    /** The backup is made to say what an earlier method might have published. */
    @Test
    void aResultThatThisVersionJudgesDifferentlyIsListedAndNothingIsPublished(Installation demo, @TempDir Path scratch)
            throws Exception {
        Path backup = scratch.resolve("backup");
        assertThat(demo.command("backup", backup.toString()).status()).isZero();
        List<SavedEvent> events = new ArrayList<>();
        BackupHeader header = BackupReader.read(backup, events::add).header();
        Path earlier = scratch.resolve("earlier");
        try (OutputStream out = Files.newOutputStream(earlier)) {
            BackupWriter writer = new BackupWriter(out, true, header.topics());
            for (SavedEvent event : events) {
                writer.add(
                        !RESULT.equals(event.key())
                                ? event
                                : new SavedEvent(
                                        event.topic(),
                                        0,
                                        RESULT,
                                        event.value()
                                                .replace(
                                                        "\"classification\":\"acceptable\"",
                                                        "\"classification\":\"possible-deterioration\"")));
            }
            writer.finish();
        }
        List<JsonNode> published = KafkaTopic.assessments(demo).events();

        Command preview = Command.run("preview", earlier.toString());

        assertThat(preview.out().lines())
                .as(preview.err())
                .containsExactly(
                        RESULT + " (binding): possible-deterioration -> acceptable",
                        "Results reclassified: 1. Others announced again: 0. Cases with a new finding: 0. Nothing was published.");
        assertThat(KafkaTopic.assessments(demo).events()).isEqualTo(published);
    }
}
