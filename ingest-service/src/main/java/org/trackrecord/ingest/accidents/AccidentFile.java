package org.trackrecord.ingest.accidents;

import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.tabular.TableFile;

/** Reads single accidents from a table: our template, or the Agency's list of investigations (ERAIL). */
final class AccidentFile {

    private static final int MAX_ROWS = 20_000;
    private static final int MAX_PER_DAY = 50;
    private static final Message EXPECTED = Message.of("accident-table-expected");

    private final @Nullable String state;
    private final @Nullable String ownState;
    private final Map<String, Accident> accidents = new TreeMap<>();
    private final Set<String> unnamed = new HashSet<>();
    private final Clock clock;
    private int rows;

    /**
     * @param state names the state where the file does not; where it does, only this state is taken
     * @param ownState the sender's own, which a file that names none is about
     */
    AccidentFile(@Nullable String state, @Nullable String ownState, Clock clock) {
        this.clock = clock;
        this.state = state;
        this.ownState = ownState;
    }

    List<Accident> read(TableFile file) {
        file.readTables(AccidentColumns::isHeader, EXPECTED, table -> {
            AccidentColumns columns = new AccidentColumns(table, clock);
            table.forEach(row -> take(columns, row));
        });
        file.notes().check();
        if (accidents.isEmpty()) {
            throw file.notes().nothing(Message.of("no-accident-in-file"));
        }
        return List.copyOf(accidents.values());
    }

    /** Whether the file gave the accident no id, so that it has been named after its day. */
    boolean isUnnamed(Accident accident) {
        return unnamed.contains(accident.key());
    }

    private void take(AccidentColumns columns, Row row) {
        Table table = columns.table;
        if (++rows > MAX_ROWS) {
            throw Refusal.tooLarge(Message.of("too-many-accident-rows"));
        }
        if (columns.isNote(row)) {
            columns.passOver(row);
            return;
        }
        if (!table.fits(row)) {
            return;
        }
        Optional<String> whose =
                columns.hasState() ? columns.state(row) : Optional.of(StateInput.ofFile(state, ownState));
        if (whose.isPresent() && state != null && !state.equals(whose.get())) {
            table.notes().leaveOut(Message.of("left-other-state").with("state", state), whose.get());
        } else if (whose.isPresent()) {
            columns.accident(row, whose.get()).ifPresent(accident -> add(columns, row, accident));
        }
    }

    private void add(AccidentColumns columns, Row row, Accident given) {
        Accident accident = given;
        // Without ids, the accidents of one day are numbered.
        for (int count = 2; !columns.hasId() && accidents.containsKey(accident.key()); count++) {
            if (count > MAX_PER_DAY) {
                columns.refuse(row, -1, Message.of("too-many-in-a-day").with("most", MAX_PER_DAY));
                return;
            }
            accident = given.named(given.id() + "-" + count);
        }
        if (!columns.hasId()) {
            unnamed.add(accident.key());
        }
        Accident earlier = accidents.putIfAbsent(accident.key(), accident);
        if (accident.equals(earlier)) {
            columns.table.notes().leaveOut(Message.of("left-same-accident"), accident.id());
        } else if (earlier != null) {
            columns.refuse(row, -1, Message.of("accident-id-repeated").with("id", accident.id()));
        }
    }
}
