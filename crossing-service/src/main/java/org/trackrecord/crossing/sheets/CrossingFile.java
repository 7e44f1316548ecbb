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
import org.trackrecord.crossing.requests.FieldReader;
import org.trackrecord.crossing.requests.StudyLimits;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.Refusal;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.tabular.TableFile;

/** The crossings of one line that a file holds, in their order along it. Each has only what the file says of it. */
public final class CrossingFile {
    private static final long MAX_CHARACTERS = 10_000_000;
    private static final String EXPECTED =
            "A table of crossings needs an id or a position (PK), and another column such as Nb trains or TMJA."
                    + " SNCF's and RFF's lists, GeoJSON and Overpass's answers are read as they are. /api/crossings/templates/crossings.csv is a template. Options and costs go to /api/crossing-imports/options.";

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
        UnitTextCheck.refuseContradictions(file.notes());
        List<ObjectNode> crossings = all.ordered();
        file.notes().faults().check();
        if (crossings.isEmpty()) {
            throw file.notes()
                    .nothing("The file holds no crossing"
                            + (selection.line() == null ? "" : " of line " + Faults.quote(selection.line()))
                            + (selection.hasRange() ? " in that km range." : "."));
        }
        return crossings;
    }

    private void add(FoundCrossing next) {
        if (line.isEmpty()) {
            line = next.line();
        } else if (!next.line().isEmpty() && !line.equals(next.line())) {
            String why = "the file holds several lines, such as %s and %s. Choose one".formatted(line, next.line());
            throw Refusal.invalid("line: " + why).with(List.of(Fault.inField("line", why)));
        }
        characters += next.crossing().toString().length();
        if (characters > MAX_CHARACTERS) {
            throw Refusal.tooLarge(
                    "The crossings of a file can take 10 million characters as JSON. Choose a line or a km range.");
        }
        if (found.size() == StudyLimits.MAX_CROSSINGS) {
            throw Refusal.tooLarge(
                    "A study can have " + StudyLimits.MAX_CROSSINGS + " crossings. Choose a line or a km range.");
        }
        found.add(next);
    }

    private List<ObjectNode> ordered() {
        found.sort(Comparator.comparingDouble(one -> one.crossing().path("km").asDouble(Double.MAX_VALUE)));
        if (found.stream().map(FoundCrossing::rank).distinct().count() > 1) {
            notes.warn(Fault.inField(
                    "km",
                    "The list divides this line into sections (Rang), whose positions may overlap. Check the order"));
        }
        Set<ObjectNode> seen = new HashSet<>();
        Set<String> ids = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        List<ObjectNode> crossings = new ArrayList<>();
        for (FoundCrossing one : found) {
            ObjectNode crossing = one.crossing();
            String id = crossing.path("id").asText();
            if (!seen.add(crossing.deepCopy())) {
                notes.leaveOut("a repeat of the same crossing", id);
                continue;
            }
            if (!ids.add(id)) {
                String other = id;
                while (!ids.add(other)) {
                    int count = 1 + repeats.merge(id, 1, Integer::sum);
                    other = id.substring(0, Math.min(id.length(), FieldReader.MAX_ID - 8)) + " (" + count + ")";
                }
                crossing.put("id", other);
                Fault place = one.place();
                String repeat = Faults.quote(id) + " is repeated"
                        + (one.listed() ? ", so this one is " + other : " with other values") + place.message();
                Consumer<Fault> report = one.listed() ? notes::warn : notes.faults()::add;
                report.accept(new Fault(null, place.row(), place.column(), repeat));
            }
            crossings.add(crossing);
        }
        return crossings;
    }
}
