package org.trackrecord.ingest.accidents;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trackrecord.ingest.imports.FigureNames;
import org.trackrecord.ingest.imports.FigureWithUnit;
import org.trackrecord.ingest.imports.WordsRead;
import org.trackrecord.input.Fault;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Victims;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.StateNames;
import org.trackrecord.tabular.DateReader;
import org.trackrecord.tabular.Footnotes;
import org.trackrecord.tabular.NumberReader;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.web.Params;

/** The columns of a table of accidents. Only dates, ids, types and counts are read: any free text could name a victim. */
final class AccidentColumns {

    private static final Set<String> DATE =
            LooseText.keys("date, date of accident, accident date, occurrence date, date de l'accident, datum");
    private static final Set<String> ID = LooseText.keys("id, accident, accident id, reference, ref, identifiant");
    private static final Set<String> OCCURRENCE = Set.of("erailoccurrence");
    private static final Set<String> STATE = LooseText.keys("state, country, member state, pays, état");
    private static final Set<String> TYPE =
            LooseText.keys("type, accident type, type of accident, occurrence type, type d'accident");

    /** Directive 2016/798, article 2(2) and (3). */
    private static final Pattern NOT_A_RAILWAY =
            Pattern.compile(".*(?:metro|tram|lightrail|heritage|museum|touris|histori|funicular|cable).*");

    final Table table;
    private final boolean investigations;
    private final int date;
    private final int id;
    private final int state;
    private final int system;
    private final int type;
    private final Map<FigureWithUnit, Integer> casualties = new LinkedHashMap<>();
    private final List<Integer> spare = new ArrayList<>();
    private final DateReader dates;
    private final NumberReader numbers;
    private final WordsRead read = new WordsRead();

    private final Clock clock;

    AccidentColumns(Table table, Clock clock) {
        this.clock = clock;
        this.table = table;
        Row header = table.header();
        investigations = isOfInvestigations(header);
        id = investigations ? header.find(OCCURRENCE) : header.find(ID);
        date = dateColumn(header);
        state = header.find(STATE);
        system = header.find(Set.of("railwaysystemtype"));
        type = header.find(TYPE);
        table.countAsRead(read);
        table.labelledBy(List.of(state, date));
        for (int column = 0; column < header.width(); column++) {
            FigureWithUnit named = FigureNames.casualties(header.text(column)).orElse(null);
            if (named != null) {
                if (casualties.keySet().stream().anyMatch(named::overlaps)) {
                    table.fault(header, column, Message.of("figure-twice").with("figure", named.figure()));
                }
                casualties.put(named, column);
                read.add(named);
            } else if (!List.of(date, id, state, system, type).contains(column)) {
                leaveOut(column);
            }
        }
        explain();
        dates = new DateReader(table, date);
        numbers = new NumberReader(table, casualties.values(), UnaryOperator.identity());
    }

    static boolean isHeader(Row row) {
        return dateColumn(row) >= 0
                && row.filled().stream()
                        .anyMatch(heading -> FigureNames.casualties(heading).isPresent());
    }

    private static int dateColumn(Row header) {
        int occurrence = header.find(Set.of("dateofoccurrence"));
        return occurrence >= 0 ? occurrence : header.find(DATE);
    }

    static boolean isOfInvestigations(Row header) {
        return header.find(OCCURRENCE) >= 0;
    }

    private void leaveOut(int column) {
        if (investigations) {
            table.notes().leaveOut(Message.of("left-not-stored"), table.heading(column));
        } else {
            table.leaveOutColumn(column);
            spare.add(column);
        }
    }

    private void explain() {
        if (investigations) {
            table.notes().warn(Fault.of(Message.of("only-investigated")));
        }
        List<Figure> absent = Victims.GROUPS.stream()
                .flatMap(group -> Stream.of(group.killed(), group.seriouslyInjured()))
                .filter(figure -> casualties.keySet().stream().noneMatch(named -> named.figure() == figure))
                .toList();
        if (!absent.isEmpty()) {
            table.warn(table.header(), -1, Message.of("columns-absent").with("figures", absent));
        }
    }

    boolean hasState() {
        return state >= 0;
    }

    boolean hasId() {
        return id >= 0;
    }

    boolean isNote(Row row) {
        boolean dated = row.text(date).matches("(?s).*\\d{4}.*")
                && row.filled().size() > 1
                && row.text(date).length() < 40;
        boolean counted = casualties.values().stream()
                .anyMatch(column -> NumberText.of(row.text(column)).isNumber());
        return (!dated && !counted) || (StateNames.isAggregate(row.filled().get(0)) && !dated);
    }

    void passOver(Row row) {
        if (investigations) {
            table.notes().leaveOut(Message.of("left-no-date"), table.place(row));
        } else {
            table.note(row);
        }
    }

    Optional<String> state(Row row) {
        table.passOverMarks(row, state);
        Optional<String> found = StateNames.state(Footnotes.strip(row.text(state)));
        if (found.isEmpty()) {
            refuse(row, state, StateInput.unknown(row.text(state)));
        }
        return found;
    }

    /** Empty after recording a fault, or why the row is left out. */
    Optional<Accident> accident(Row row, String whose) {
        if (NOT_A_RAILWAY.matcher(row.key(system)).matches()) {
            table.notes().leaveOut(Message.of("left-outside-directive"), row.text(id));
            return Optional.empty();
        }
        Optional<Map<Figure, Double>> counts = counts(row);
        Optional<AccidentType> kind = AccidentTypeNames.of(row, type);
        // The Agency's list also has accidents that were not significant, and does not tell them apart.
        if (counts.isPresent()
                && counts.get().values().stream().allMatch(count -> count == 0)
                && (investigations || kind.isEmpty())) {
            table.notes()
                    .leaveOut(
                            investigations ? Message.of("left-no-casualty") : Message.of("left-no-casualty-or-type"),
                            table.place(row));
            return Optional.empty();
        }
        if (!investigations) {
            if (kind.isEmpty() && !row.text(type).isEmpty()) {
                table.notes().leaveOut(Message.of("left-unknown-type"), row.text(type));
                table.passOver(row, type);
            }
            table.passOverText(row, spare);
        }
        Optional<LocalDate> day = dates.read(row, why -> refuse(row, date, why)).filter(found -> {
            read.add(whose, found.getYear());
            Optional<Message> fault = FigureRules.faultInDate(found, clock);
            fault.ifPresent(why -> refuse(row, date, why));
            return fault.isEmpty();
        });
        String name = hasId() ? row.text(id) : day.map(LocalDate::toString).orElse("");
        if (hasId() && !Params.isId(name)) {
            refuse(row, id, Message.of("cell-not-an-id").quoting("text", name));
            return Optional.empty();
        }
        return counts.flatMap(
                known -> day.map(found -> new Accident(whose, name, found, known, null, kind.orElse(null))));
    }

    /** An empty cell is 0, as in the API. One that says that the count is not known is not. */
    private Optional<Map<Figure, Double>> counts(Row row) {
        Map<Figure, Double> counts = new EnumMap<>(Figure.class);
        for (Map.Entry<FigureWithUnit, Integer> figure : casualties.entrySet()) {
            int column = figure.getValue();
            String cell = row.text(column);
            if (cell.matches("[-–—]?")) {
                continue;
            }
            Optional<Double> count = NumberText.of(Footnotes.strip(cell)).isNumber()
                    ? numbers.read(row, column, NumberReader.Point.UNCERTAIN).map(BigDecimal::doubleValue)
                    : Optional.empty();
            Optional<Message> fault = count.isEmpty()
                    ? Optional.of(Message.of("casualties-not-known").quoting("text", cell))
                    : FigureRules.faultIn(figure.getKey().figure(), count.get());
            if (fault.isPresent()) {
                refuse(row, column, fault.get());
                return Optional.empty();
            }
            counts.merge(figure.getKey().figure(), count.get(), Double::sum);
        }
        return Optional.of(counts);
    }

    /** The sender cannot mend the Agency's list, so a faulty row of it is left out instead. */
    void refuse(Row row, int column, Message why) {
        if (investigations) {
            table.warn(row, column, Message.of("row-left-out").with("fault", why));
        } else {
            table.fault(row, column, why);
        }
    }
}
