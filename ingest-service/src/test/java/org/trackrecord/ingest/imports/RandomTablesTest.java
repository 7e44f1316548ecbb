package org.trackrecord.ingest.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackrecord.input.Fault;
import org.trackrecord.reports.Figure;
import org.trackrecord.tabular.Spreadsheet;

/** Writes random figures into random layouts, with random text around them. -Dtables.count sets how many. */
class RandomTablesTest {

    private static final List<String> STATES = List.of("FR", "NO", "SK");
    private static final List<Integer> YEARS = List.of(2021, 2022);
    private static final Map<Figure, String> NAMES = new EnumMap<>(Map.of(
            Figure.PASSENGERS_KILLED,
            "Passengers killed",
            Figure.EMPLOYEES_KILLED,
            "Staff fatalities",
            Figure.TOTAL_KILLED,
            "Deaths",
            Figure.SIGNIFICANT_ACCIDENTS,
            "Significant accidents",
            Figure.TRAIN_KM,
            "Train-km"));
    private static final List<String> HARMLESS = List.of("Table 1", "France", "Norway, Slovakia: passengers killed");

    /** Under each of these the numbers are not our figures. The last two take a made-up word, which no list can hold. */
    private static final List<String> CHANGING = List.of(
            "Suicides",
            "Tramway figures",
            "Values per million train-km",
            "All figures in thousands",
            "Second quarter only",
            "%s deaths",
            "Accidents involving %s");

    private static final List<String> MARKS = List.of("¹", "²³", "*", " (1)", " (p)", "[2]", " 1)");

    private enum Outcome {
        RIGHT,
        TO_CONFIRM
    }

    private record Value(String state, int year, Figure figure, int number) {}

    private Random random;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> mustBeQuoted = new ArrayList<>();
    private boolean millions;

    @Test
    void theFiguresAreRightAndExactlyTheTablesWithUnreadTextMustBeConfirmed() {
        Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
        int count = Integer.getInteger("tables.count", 400);
        for (int seed = 0; seed < count; seed++) {
            random = new Random(seed * 7919L);
            rows.clear();
            mustBeQuoted.clear();
            try {
                outcomes.merge(tryOneTable(), 1, Integer::sum);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + rows, e);
            }
        }

        assertThat(outcomes).containsOnlyKeys(Outcome.values());
    }

    private Outcome tryOneTable() {
        millions = random.nextBoolean();
        List<Value> values = STATES.stream()
                .flatMap(state -> YEARS.stream()
                        .flatMap(year -> NAMES.keySet().stream()
                                .map(figure -> new Value(state, year, figure, 1 + random.nextInt(900)))))
                .toList();
        String cause = random.nextInt(3) == 0 ? pick(CHANGING).formatted(madeUpWord()) : null;
        boolean asTitle = random.nextBoolean();
        IntStream.range(0, random.nextInt(3)).forEach(any -> rows.add(List.of(pick(HARMLESS))));
        if (cause != null && asTitle) {
            rows.add(List.of(cause));
        }
        // One table, or one for each year in layouts of their own.
        if (cause != null || random.nextBoolean()) {
            write(values);
        } else {
            YEARS.forEach(year ->
                    write(values.stream().filter(value -> value.year() == year).toList()));
        }
        if (cause != null && !asTitle) {
            rows.add(List.of(cause));
        }
        if (random.nextInt(4) == 0) {
            mustBeQuoted.add("Checked by " + madeUpWord());
            rows.add(List.of(mustBeQuoted.get(mustBeQuoted.size() - 1)));
        }
        return check(values, cause);
    }

    private Outcome check(List<Value> values, String cause) {
        FigureFile file = Imports.read(bytes(), Imports.NO_OPTIONS);
        Stream.ofNullable(cause).forEach(mustBeQuoted::add);
        String warnings = file.notes().toConfirm().toString();
        mustBeQuoted.forEach(text -> assertThat(warnings).contains(text));
        assertThat(Imports.figures(file))
                .containsExactlyInAnyOrderElementsOf(values.stream()
                        .map(value ->
                                "%s %d %s %d".formatted(value.state(), value.year(), value.figure(), plain(value)))
                        .toList());
        List<Fault> asked = file.notes().toConfirm().stream()
                .filter(fault -> !"No.".equals(fault.column()))
                .toList();
        assertThat(asked.isEmpty()).as(warnings).isEqualTo(mustBeQuoted.isEmpty());
        return asked.isEmpty() ? Outcome.RIGHT : Outcome.TO_CONFIRM;
    }

    /** One of state, year and figure runs across, or none does. */
    private void write(List<Value> values) {
        Map<String, Function<Value, String>> down = new LinkedHashMap<>();
        down.put("Country", Value::state);
        down.put("Year", value -> String.valueOf(value.year()));
        down.put(
                "Indicator",
                value -> NAMES.get(value.figure())
                        + (value.figure() == Figure.TRAIN_KM && millions ? " (million)" : ""));
        Function<Value, String> across =
                down.getOrDefault(pick(List.of("Country", "Year", "Indicator", "")), value -> "Value");
        down.values().remove(across);
        List<String> header = shuffled(Stream.concat(
                down.keySet().stream(), values.stream().map(across).distinct()));
        boolean numbered = random.nextInt(3) == 0;
        rows.add(Stream.concat(
                        Stream.of("No.").limit(numbered ? 1 : 0),
                        header.stream().map(this::sometimesMarked))
                .toList());
        Map<List<String>, Map<String, String>> body = new LinkedHashMap<>();
        for (Value value : shuffled(values.stream())) {
            Map<String, String> cells = body.computeIfAbsent(
                    down.values().stream().map(axis -> axis.apply(value)).toList(), key -> new HashMap<>());
            down.forEach((heading, axis) -> cells.put(heading, axis.apply(value)));
            cells.put(across.apply(value), String.valueOf(millions ? value.number() : plain(value)));
        }
        int number = 0;
        for (Map<String, String> cells : body.values()) {
            rows.add(Stream.concat(
                            Stream.of(String.valueOf(++number)).limit(numbered ? 1 : 0),
                            header.stream().map(cells::get).map(this::sometimesMarked))
                    .toList());
        }
    }

    private String sometimesMarked(String text) {
        if (random.nextInt(40) > 0) {
            return text;
        }
        String marked = text + pick(MARKS);
        mustBeQuoted.add(marked);
        return marked;
    }

    private byte[] bytes() {
        if (random.nextInt(5) == 0) {
            List<List<Object>> cells = rows.stream()
                    .skip(1)
                    .map(row -> row.stream()
                            .<Object>map(cell -> cell.matches("\\d+") ? Long.valueOf(cell) : cell)
                            .toList())
                    .toList();
            return new Spreadsheet("Sheet1", rows.get(0), cells).bytes(Spreadsheet.Format.XLSX);
        }
        String separator = pick(List.of(",", ";", "\t"));
        return rows.stream()
                .map(row -> String.join(separator, row))
                .collect(Collectors.joining(pick(List.of("\n", "\r\n", "\n\n"))))
                .getBytes(UTF_8);
    }

    private static long plain(Value value) {
        return value.number() * (value.figure() == Figure.TRAIN_KM ? 1_000_000L : 1);
    }

    private String madeUpWord() {
        return IntStream.range(0, 4)
                .mapToObj(any -> pick(List.of("zu", "ko", "vri", "ma", "plo")))
                .collect(Collectors.joining());
    }

    private <T> List<T> shuffled(Stream<T> items) {
        List<T> list = new ArrayList<>(items.toList());
        Collections.shuffle(list, random);
        return list;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
