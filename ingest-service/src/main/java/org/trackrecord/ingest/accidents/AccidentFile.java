package org.trackrecord.ingest.accidents;

import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.trackrecord.ingest.imports.Sender;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Accident;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.tabular.TableFile;

/** Reads single accidents from a table: our template, or the Agency's list of investigations (ERAIL). */
final class AccidentFile {

    private static final int MAX_ROWS = 20_000;
    private static final int MAX_PER_DAY = 50;
    private static final Message EXPECTED = Message.of("accident-table-expected");

    private final Sender sender;
    private final Map<String, Accident> accidents = new TreeMap<>();
    private final Set<String> unnamed = new HashSet<>();
    private final Clock clock;
    private int rows;

    AccidentFile(Sender sender, Clock clock) {
        this.sender = sender;
        this.clock = clock;
    }

    List<Accident> read(TableFile file) {
        file.explain(sender.headings(), AccidentColumns::isOfInvestigations);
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
        Optional<String> whose = columns.hasState() ? columns.state(row) : Optional.of(sender.state());
        whose.filter(state -> sender.wants(state, table.notes()))
                .flatMap(state -> columns.accident(row, state))
                .ifPresent(accident -> add(columns, row, accident));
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
