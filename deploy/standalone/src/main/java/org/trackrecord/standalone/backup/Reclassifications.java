package org.trackrecord.standalone.backup;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.trackrecord.standalone.logfiles.KafkaFolder;

/** What a publisher has added to the logs between two backups, as lines for a terminal. */
public final class Reclassifications {

    private record Change(String before, String after, boolean binding) {
        boolean reclassifies() {
            return !before.equals(after);
        }
    }

    private Reclassifications() {}

    public static List<String> between(Path earlier, Path later) throws IOException {
        Map<String, Long> toSkip = new HashMap<>();
        BackupReader.read(earlier, event -> toSkip.merge(event.topic(), 1L, Long::sum));
        Map<String, Change> results = new TreeMap<>();
        Map<String, String> cases = new TreeMap<>();
        BackupReader.read(later, event -> {
            if (toSkip.merge(event.topic(), -1L, Long::sum) >= 0) {
                return;
            }
            JsonNode json = event.json();
            JsonNode data = json.path("data");
            String classification = data.path("classification").asText();
            if (event.topic().equals(KafkaFolder.ASSESSMENTS)) {
                results.merge(
                        json.path("subject").asText(),
                        new Change(
                                data.path("previousClassification").asText("not-assessable"),
                                classification,
                                data.path("binding").asBoolean()),
                        (first, next) -> new Change(first.before(), next.after(), next.binding()));
            } else if (event.topic().equals(KafkaFolder.CASES)) {
                cases.put(json.path("subject").asText(), classification);
            }
        });
        List<String> lines = new ArrayList<>();
        results.forEach((result, change) -> lines.add(result
                + (change.binding() ? " (binding): " : ": ")
                + (change.reclassifies()
                        ? change.before() + " -> " + change.after()
                        : "stays " + change.after() + ", with other actions or provisional reasons")));
        cases.forEach((id, classification) -> lines.add(id + ": a new finding, " + classification));
        long reclassified =
                results.values().stream().filter(Change::reclassifies).count();
        lines.add(
                "Results reclassified: " + reclassified + ". Others announced again: " + (results.size() - reclassified)
                        + ". Cases with a new finding: " + cases.size() + ". Nothing was published.");
        return lines;
    }
}
