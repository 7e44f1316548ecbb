package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.tabular.TableFile;

/** The crossings of one line that a file holds, in their order along it. Each has only what the file says of it. */
public final class CrossingFile {
    private static final long MAX_CHARACTERS = 10_000_000;
    private static final Message EXPECTED = Message.of("crossing-table-expected");

    private final ImportNotes notes;
    private final List<FoundCrossing> found = new ArrayList<>();
    private String line = "";
    private long characters;

    private CrossingFile(ImportNotes notes) {
        this.notes = notes;
    }

    public static List<ObjectNode> read(TableFile file, LineSelection selection) {
        CrossingFile all = new CrossingFile(file.notes());
        file.readTables(row -> OsmTable.isHeader(row) || CrossingTable.isHeader(row), EXPECTED, table -> {
            if (OsmTable.isHeader(table.header())) {
                new OsmTable(table, selection).read(all::add);
            } else {
                new CrossingTable(table, selection).read(all::add);
            }
        });

        List<ObjectNode> crossings = all.ordered();
        file.notes().faults().check();
        if (crossings.isEmpty()) {
            Message none = selection.hasRange()
                    ? Message.of("no-crossing-in-range")
                    : selection.line() == null
                            ? Message.of("no-crossing-in-file")
                            : Message.of("no-crossing-of-line").quoting("line", selection.line());
            throw file.notes().nothing(none);
        }
        return crossings;
    }

    private void add(FoundCrossing next) {
        if (line.isEmpty()) {
            line = next.line();
        } else if (!next.line().isEmpty() && !line.equals(next.line())) {
            throw Refusal.invalid(Fault.inField(
                    "line", Message.of("several-lines").with("one", line).with("other", next.line())));
        }
        characters += next.crossing().toString().length();
        if (characters > MAX_CHARACTERS) {
            throw Refusal.tooLarge(Message.of("crossing-file-too-large"));
        }
        if (found.size() == StudyLimits.MAX_CROSSINGS) {
            throw Refusal.tooLarge(Message.of("too-many-crossings-in-file").with("most", StudyLimits.MAX_CROSSINGS));
        }
        found.add(next);
    }

    private List<ObjectNode> ordered() {
        found.sort(Comparator.comparingDouble(one -> one.crossing().path("km").asDouble(Double.MAX_VALUE)));
        if (found.stream().map(FoundCrossing::rank).distinct().count() > 1) {
            notes.warn(Fault.inField("km", Message.of("line-in-sections")));
        }
        Set<ObjectNode> seen = new HashSet<>();
        Set<String> ids = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        List<ObjectNode> crossings = new ArrayList<>();
        for (FoundCrossing one : found) {
            ObjectNode crossing = one.crossing();
            String id = crossing.path("id").asText();
            if (!seen.add(crossing.deepCopy())) {
                notes.leaveOut(Message.of("left-same-crossing"), id);
                continue;
            }
            if (!ids.add(id)) {
                String other = id;
                while (!ids.add(other)) {
                    int count = 1 + repeats.merge(id, 1, Integer::sum);
                    other = id.substring(0, Math.min(id.length(), StudyLimits.MAX_ID - 8)) + " (" + count + ")";
                }
                crossing.put("id", other);
                Message repeat = one.listed()
                        ? Message.of("crossing-renamed").quoting("id", id).with("other", other)
                        : Message.of("crossing-repeated").quoting("id", id);
                Consumer<Fault> report = one.listed() ? notes::warn : notes.faults()::add;
                report.accept(one.place().apply(repeat));
            }
            crossings.add(crossing);
        }
        return crossings;
    }
}
