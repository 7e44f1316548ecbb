package org.trackrecord.assessment.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Firmness;
import org.trackrecord.assessment.method.MissingData;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.Result.MeasureResult;
import org.trackrecord.tabular.Spreadsheet;

/** A list of results as a table: one row for each, in the API's own words. What is null there is empty here. */
public final class ResultSheet {
    public record Column(String heading, String meaning, Function<Result, Optional<?>> cell) {}

    private ResultSheet() {}

    public static Spreadsheet of(List<Result> results, long position, @Nullable String notice) {
        List<Column> columns = columns(position, notice);
        return new Spreadsheet(
                "Results",
                columns.stream().map(Column::heading).toList(),
                results.stream().map(result -> row(result, columns)).toList());
    }

    public static List<Column> columns(long position, @Nullable String notice) {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("set", "The reference set that judges it", result -> Optional.of(result.set())),
                new Column(
                        "year",
                        "The year of the assessment, whose figures end two years earlier",
                        result -> Optional.of(result.year())),
                new Column(
                        "state",
                        "The EU's code of the state. EL is Greece, and CT the Channel Tunnel",
                        result -> Optional.of(result.state())),
                new Column(
                        "category", "Who is at risk. Society is everybody", result -> Optional.of(result.category())),
                new Column(
                        "classification",
                        "Acceptable, a possible or probable deterioration, or not assessable",
                        result -> Optional.of(result.classification())),
                new Column(
                        "decidedAtStep",
                        "The step that decided: 1, 2 or 4",
                        result -> Optional.ofNullable(result.decidedAtStep())),
                new Column("provisional", "Why it could still change", result -> joined(result.provisional(), " ")),
                new Column("actions", "What the state has to do", result -> joined(result.actions(), " "))));
        // No category has more than two measures.
        columns.addAll(measure(0, ""));
        columns.addAll(measure(1, "2"));
        columns.addAll(List.of(
                new Column(
                        "step3Passed",
                        "Whether it is the first failure of step 2 in three years",
                        result -> Optional.ofNullable(result.step3()).map(Result.Step3::passed)),
                step4("step4Count", "The accidents of the latest year", Result.Step4::count),
                step4("step4Expected", "How many one would expect", Result.Step4::expected),
                step4("step4Bound", "The most that chance explains", Result.Step4::bound),
                step4("step4Passed", "Whether the number of accidents stayed stable", Result.Step4::passed),
                new Column(
                        "missing",
                        "What keeps it from being assessed",
                        result -> joined(
                                result.missing().stream()
                                        .map(ResultSheet::words)
                                        .toList(),
                                "; ")),
                new Column(
                        "firm",
                        "Whether every reading of step 4 gives this class",
                        result -> Optional.ofNullable(result.firmness()).map(Firmness::firm)),
                new Column(
                        "position",
                        "The point in the log of reports that it stands on",
                        result -> Optional.of(position))));
        if (notice != null) {
            columns.add(new Column("notice", "What readers must know about these data", result -> Optional.of(notice)));
        }
        return columns;
    }

    private static List<Object> row(Result result, List<Column> columns) {
        return columns.stream()
                .map(column ->
                        column.cell().apply(result).<Object>map(value -> value).orElse(""))
                .toList();
    }

    private static List<Column> measure(int index, String suffix) {
        return Stream.of(
                        measure(
                                index,
                                "measure",
                                "The measure, by its number in appendix 1 of the Decision",
                                MeasureResult::measure),
                        measure(
                                index,
                                "target",
                                "The target, in weighted casualties for each unit of that measure's traffic",
                                MeasureResult::target),
                        measure(
                                index,
                                "targetKind",
                                "Whether it is the national value, the common target or a timetable's",
                                MeasureResult::targetKind),
                        measure(
                                index,
                                "targetBasis",
                                "Whether it was adopted, or only computed",
                                MeasureResult::targetBasis),
                        measure(index, "observed", "The latest year's rate", MeasureResult::observed),
                        measure(index, "mwa", "The moving weighted average of the rates", MeasureResult::mwa),
                        measure(
                                index,
                                "mwaExcluding",
                                "That average without the worst accident",
                                MeasureResult::mwaExcluding),
                        measure(
                                index,
                                "passedAtStep",
                                "The step that the measure passed: 1, 2 or none",
                                MeasureResult::passedAtStep))
                .map(column -> index == 0
                        ? column
                        : new Column(
                                column.heading() + suffix,
                                "As " + column.heading() + ", for the category's second measure",
                                column.cell()))
                .toList();
    }

    private static Column measure(
            int index, String heading, String meaning, Function<MeasureResult, @Nullable Object> field) {
        return new Column(
                heading,
                meaning,
                result -> result.measures().stream().skip(index).findFirst().map(field));
    }

    private static Column step4(String heading, String meaning, Function<Result.Step4, Object> field) {
        return new Column(
                heading, meaning, result -> Optional.ofNullable(result.step4()).map(field));
    }

    /** Such as "2 window-figure trainKm 2019 2020". */
    private static String words(MissingData missing) {
        List<Object> words = new ArrayList<>(List.of(missing.measure(), missing.kind()));
        Optional.ofNullable(missing.figure()).ifPresent(words::add);
        words.addAll(missing.years());
        return joined(words, " ").orElseThrow();
    }

    private static Optional<String> joined(List<?> items, String separator) {
        return Optional.of(items.stream().map(Object::toString).collect(Collectors.joining(separator)));
    }
}
