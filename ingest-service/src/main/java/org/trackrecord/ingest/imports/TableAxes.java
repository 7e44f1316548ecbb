package org.trackrecord.ingest.imports;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.requests.StateNames;
import org.trackrecord.tabular.Footnotes;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/**
 * Which way a table runs. Each value has a state, a year and a figure: its column's heading gives one of them, and its
 * row the others. A column that the table does not have is -1.
 */
record TableAxes(
        Row header,
        RecognisedLayout.Layout layout,
        int state,
        int year,
        int indicator,
        int code,
        int unit,
        int flag,
        int source,
        List<Integer> values) {
    static final Set<String> STATE = LooseText.keys(
            "state, state code, country, country code, member state, ms, geo, geo (labels), geo (codes), geo/time, reporting country, pays, état, code pays");
    static final Set<String> YEAR =
            LooseText.keys("year, reporting year, reference year, time, time period, année, an");
    static final Set<String> INDICATOR = LooseText.keys("indicator, figure, csi, indicateur");
    static final Set<String> REMARKS = LooseText.keys(
            "comment, comments, note, notes, remark, remarks, commentaire, commentaires, revision, country name, state name");
    private static final Pattern VALUE = Pattern.compile("(?:obs)?(?:value|valeur)(.*)");

    static Optional<TableAxes> of(Row header) {
        int state = header.find(STATE);
        int year = header.find(YEAR);
        int indicator = header.find(INDICATOR);
        RecognisedLayout.Layout layout;
        List<Integer> values;
        int code = -1;
        if (year < 0) {
            layout = RecognisedLayout.Layout.YEARS_ACROSS;
            values = state < 0 && indicator < 0
                    ? List.of()
                    : columns(header, text -> Footnotes.year(text).isPresent());
        } else if (!columns(header, text -> unitOfValue(text).isPresent()).isEmpty()) {
            layout = RecognisedLayout.Layout.LONG;
            values = columns(header, text -> unitOfValue(text).isPresent());
        } else if (state < 0
                && columns(header, text -> FigureNames.named(text).isPresent()).isEmpty()) {
            code = header.find(Set.of("code"));
            layout = code >= 0 && indicator >= 0
                    ? RecognisedLayout.Layout.AGENCY_WORKBOOK
                    : RecognisedLayout.Layout.STATES_ACROSS;
            values = stateColumns(header);
        } else {
            layout = RecognisedLayout.Layout.WIDE;
            values = columns(header, text -> FigureNames.named(text).isPresent());
        }
        boolean misnamed = layout == RecognisedLayout.Layout.WIDE && header.width() > 2;
        return values.isEmpty() && !misnamed
                ? Optional.empty()
                : Optional.of(new TableAxes(
                        header,
                        layout,
                        state,
                        year,
                        layout == RecognisedLayout.Layout.WIDE ? -1 : indicator,
                        code,
                        header.find(LooseText.keys("unit, units, unité")),
                        header.find(LooseText.keys("flag, flags, obs flag")),
                        header.find(Set.of("source")),
                        values));
    }

    /** "No." and "Est." are no states beside FR and DE: a code counts only if it is written as codes are, or as the others are. */
    private static List<Integer> stateColumns(Row header) {
        List<Integer> all = columns(header, text -> state(text).isPresent());
        Predicate<Integer> capitalised =
                column -> Footnotes.strip(header.text(column)).matches("\\p{Lu}\\p{Ll}{1,2}");
        boolean style = all.size() > 1 && all.stream().allMatch(capitalised);
        return all.stream()
                .filter(column ->
                        !header.text(column).matches("\\p{L}{2,3}[.:#°]|#.*") && (style || !capitalised.test(column)))
                .toList();
    }

    static Optional<String> state(String text) {
        return StateNames.state(Footnotes.strip(text));
    }

    /** A first column NO that counts 1, 2, 3 is not Norway. */
    TableAxes withoutRowNumbers(Table table) {
        if (!statesAcross() || !values.contains(0) || !table.header().key(0).equals("no")) {
            return this;
        }
        int[] expected = {1};
        table.forEach(row -> {
            if (row.text(0).matches("\\d+\\.?")) {
                expected[0] = row.text(0).matches(expected[0] + "\\.?") ? expected[0] + 1 : -1;
            }
        });
        return expected[0] > 1
                ? new TableAxes(
                        header,
                        layout,
                        state,
                        year,
                        indicator,
                        code,
                        unit,
                        flag,
                        source,
                        values.subList(1, values.size()))
                : this;
    }

    /** Says which columns are not read, and gives them. */
    List<Integer> leaveOutSpareColumns(Table table) {
        List<Integer> named = List.of(state, year, indicator, code, unit, flag, source);
        List<Integer> spare = IntStream.range(0, header.cells().size())
                .filter(column -> !values.contains(column) && !named.contains(column))
                .boxed()
                .toList();
        spare.stream().filter(column -> column < header.width()).forEach(column -> leaveOut(table, column));
        return spare;
    }

    private void leaveOut(Table table, int column) {
        String heading = header.text(column);
        String key = header.key(column);
        if (YEAR.contains(key) || (INDICATOR.contains(key) && indicator >= 0)) {
            table.fault(header, column, Message.of("column-twice"));
        } else if (heading.isEmpty()
                || REMARKS.contains(key)
                || STATE.contains(key)
                || StateNames.isAggregate(heading)) {
            table.notes().leaveOut(Message.of("left-remarks"), table.heading(column));
        } else {
            FigureNames.slipIn(heading)
                    .filter(why -> layout == RecognisedLayout.Layout.WIDE)
                    .ifPresent(why -> table.fault(header, column, why));
            table.leaveOutColumn(column);
        }
    }

    /** For a heading such as "Value (million)", its unit; for "Value", an empty text. */
    static Optional<String> unitOfValue(String heading) {
        Matcher parts = VALUE.matcher(LooseText.key(Footnotes.strip(heading)));
        return parts.matches()
                ? Optional.of(parts.group(1))
                        .filter(unit -> Stream.of(Figure.values())
                                .anyMatch(figure ->
                                        FigureNames.withUnit(figure, unit).isPresent()))
                : Optional.empty();
    }

    boolean statesAcross() {
        return layout == RecognisedLayout.Layout.AGENCY_WORKBOOK || layout == RecognisedLayout.Layout.STATES_ACROSS;
    }

    private static List<Integer> columns(Row header, Predicate<String> test) {
        return IntStream.range(0, header.width())
                .filter(column -> test.test(header.text(column)))
                .boxed()
                .toList();
    }
}
