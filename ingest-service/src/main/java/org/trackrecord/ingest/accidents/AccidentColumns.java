package org.trackrecord.ingest.accidents;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.ingest.imports.CasualtyText;
import org.trackrecord.ingest.imports.FigureNames;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Victims;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.reports.requests.StateNames;
import org.trackrecord.tabular.DateReader;
import org.trackrecord.tabular.Footnotes;
import org.trackrecord.tabular.NumberReader;
import org.trackrecord.tabular.NumberText;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.web.Params;

/** The columns of a table of accidents. Only dates, ids, types and counts are read: any free text could name a victim. */
final class AccidentColumns {

    private static final Set<String> DATE =
            LooseText.keys("date, date of accident, accident date, occurrence date, date de l'accident, datum");
    private static final Set<String> ID = LooseText.keys("id, accident, accident id, reference, ref, identifiant");
    private static final Set<String> STATE = LooseText.keys("state, country, member state, pays, état");
    private static final Set<String> TYPE =
            LooseText.keys("type, accident type, type of accident, occurrence type, type d'accident");
    private static final Pattern NOT_A_RAILWAY = Pattern.compile(".*(?:metro|tram|lightrail).*");
    private static final Pattern NOT_AN_ACCIDENT =
            Pattern.compile("(?:attempted|suspected)?suicides?|metro|tram(?:way)?|lightrail");

    final Table table;
    private final boolean investigations;
    private final int date;
    private final int id;
    private final int state;
    private final int system;
    private final int type;
    private final Map<Figure, Integer> casualties = new EnumMap<>(Figure.class);
    private final DateReader dates;
    private final NumberReader numbers;
    private final CasualtyText text;

    private final Clock clock;

    AccidentColumns(Table table, Clock clock) {
        this.clock = clock;
        this.table = table;
        Row header = table.header();
        int occurrence = header.find(Set.of("erailoccurrence"));
        investigations = occurrence >= 0;
        id = investigations ? occurrence : header.find(ID);
        date = dateColumn(header);
        state = header.find(STATE);
        system = header.find(Set.of("railwaysystemtype"));
        type = header.find(TYPE);
        text = new CasualtyText(table);
        List<String> others = new ArrayList<>();
        for (int column = 0; column < header.width(); column++) {
            Optional<Figure> figure = FigureNames.casualties(header.text(column));
            if (figure.isPresent() && casualties.putIfAbsent(figure.get(), column) != null) {
                table.fault(header, column, "gives " + figure.get() + " a second time");
            } else if (figure.isEmpty()
                    && !List.of(date, id, state, system, type).contains(column)
                    && !header.text(column).isEmpty()) {
                table.notes().leaveOut("a column that is not stored", table.heading(column));
                others.add(Faults.quote(header.text(column)));
            }
        }
        explain(others);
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

    private void explain(List<String> others) {
        if (investigations) {
            table.notes()
                    .warn(Fault.of("This list is not complete: it holds only the accidents that were investigated."
                            + " Check that no worse one is missing before you declare that the worst are on record"));
        }
        if (!others.isEmpty()) {
            table.warn(
                    table.header(),
                    -1,
                    "these columns are left out, and no text of theirs is stored: " + String.join(", ", others));
        }
        List<Figure> absent = Victims.GROUPS.stream()
                .flatMap(group -> Stream.of(group.killed(), group.seriouslyInjured()))
                .filter(figure -> !casualties.containsKey(figure))
                .toList();
        if (!absent.isEmpty()) {
            table.warn(
                    table.header(),
                    -1,
                    "has no column for these, so they count as 0: "
                            + absent.stream().map(Figure::toString).collect(Collectors.joining(", ")));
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
            table.notes().leaveOut("a row with no date and no casualty", table.place(row));
        } else {
            table.note(row);
        }
    }

    Optional<String> state(Row row) {
        table.passOverMarks(row, state);
        Optional<String> found = StateNames.state(Footnotes.strip(row.text(state)));
        if (found.isEmpty()) {
            refuse(row, state, Faults.quote(row.text(state)) + " is not a known state");
        }
        return found;
    }

    /** Empty after recording a fault, or why the row is left out. */
    Optional<Accident> accident(Row row, String whose) {
        if (NOT_A_RAILWAY.matcher(row.key(system)).matches()) {
            table.notes().leaveOut("a metro, tram or light-rail accident", row.text(id));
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
                            investigations
                                    ? "an accident with no casualty"
                                    : "an accident with no casualty and no type",
                            table.place(row));
            return Optional.empty();
        }
        if (!investigations) {
            if (kind.isEmpty() && !row.text(type).isEmpty()) {
                table.notes().leaveOut("a type that is none of the Directive's seven", row.text(type));
            }
            IntStream.range(0, row.width())
                    .filter(column -> NOT_AN_ACCIDENT.matcher(row.key(column)).matches())
                    .forEach(column -> table.notes()
                            .contradict(table.at(
                                    row,
                                    column,
                                    Faults.quote(row.text(column))
                                            + " is no railway accident, but the row is read as one")));
        }
        Optional<LocalDate> day = dates.read(row, why -> refuse(row, date, why)).filter(found -> {
            Optional<String> fault = FigureRules.faultInDate(found, clock).map(Message::toString);
            fault.ifPresent(why -> refuse(row, date, why));
            return fault.isEmpty();
        });
        String name = hasId() ? row.text(id) : day.map(LocalDate::toString).orElse("");
        if (hasId() && !Params.isId(name)) {
            refuse(
                    row,
                    id,
                    Faults.quote(name) + " is not an id of up to 64 letters, digits, dots, hyphens or underscores");
            return Optional.empty();
        }
        return counts.flatMap(
                known -> day.map(found -> new Accident(whose, name, found, known, null, kind.orElse(null))));
    }

    /** An empty cell is 0, as in the API. One that says that the count is not known is not. */
    private Optional<Map<Figure, Double>> counts(Row row) {
        Map<Figure, Double> counts = new EnumMap<>(Figure.class);
        for (Map.Entry<Figure, Integer> figure : casualties.entrySet()) {
            int column = figure.getValue();
            String cell = row.text(column);
            if (cell.matches("[-–—]?")) {
                continue;
            }
            Optional<Double> count = NumberText.of(Footnotes.strip(cell)).isNumber()
                    ? numbers.read(row, column, NumberReader.Point.UNCERTAIN).map(BigDecimal::doubleValue)
                    : Optional.empty();
            Optional<String> fault = count.isEmpty()
                    ? Optional.of(Faults.quote(cell)
                            + " is not a count. An accident's casualties must be known: write 0 for none")
                    : FigureRules.faultIn(figure.getKey(), count.get()).map(Message::toString);
            if (fault.isPresent()) {
                refuse(row, column, fault.get());
                return Optional.empty();
            }
            counts.put(figure.getKey(), count.get());
            text.took(figure.getKey(), column);
        }
        return Optional.of(counts);
    }

    /** The sender cannot mend the Agency's list, so a faulty row of it is left out instead. */
    void refuse(Row row, int column, String why) {
        if (investigations) {
            table.warn(row, column, why + ". The row is left out");
        } else {
            table.fault(row, column, why);
        }
    }
}
