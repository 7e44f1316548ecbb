package org.trackrecord.assessment.method;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Figure;

/**
 * What the state is asked for, so that a result becomes assessable or stops being provisional.
 *
 * @param accidentsToCheck those that step 2 could not use, since they are larger than their year
 */
public record DataRequests(
        List<AccidentDetails> accidentDetails, List<Figures> figures, List<AccidentExclusion.Worst> accidentsToCheck) {
    public enum Period {
        /** The window without the base years. */
        RECENT_YEARS,
        BASE_YEARS;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** The worst single accident of these years by FWSI in the result's category, and the word that it is the worst (3.2.3). */
    public record AccidentDetails(Period period, List<Integer> years) {}

    /** The figures that one year's report lacks. */
    public record Figures(int year, List<Figure> figures) {}

    static DataRequests of(Calculation calculation) {
        FirstTwoSteps first = calculation.firstSteps();
        List<MissingData> missing = new ArrayList<>(first.missing());
        SortedMap<Integer, SortedSet<Figure>> byYear = new TreeMap<>();
        ThirdStep thirdStep = calculation.thirdStep();
        FourthStep fourthStep = calculation.fourthStep();
        if (thirdStep != null && fourthStep != null) {
            first.measures().stream()
                    .filter(MeasureWorking::awaitsWindow)
                    .forEach(measure -> missing.addAll(measure.missing()));
            if (thirdStep.incomplete()) {
                thirdStep.years().forEach(year -> missing.addAll(new FirstTwoSteps(year.measures()).missing()));
            }
            fourthStep.years().forEach(year -> year.missing().forEach(figure -> add(byYear, year.year(), figure)));
        }
        for (MissingData gap : missing) {
            Figure figure = gap.figure();
            if (figure != null) {
                gap.years().forEach(year -> add(byYear, year, figure));
            }
        }
        return new DataRequests(
                first.failed() ? first.accidentRequests() : List.of(),
                byYear.entrySet().stream()
                        .map(year -> new Figures(year.getKey(), List.copyOf(year.getValue())))
                        .toList(),
                first.measures().stream()
                        .flatMap(measure -> Stream.ofNullable(measure.exclusion()))
                        .flatMap(exclusion -> exclusion.notUsed().stream())
                        .distinct()
                        .toList());
    }

    private static void add(SortedMap<Integer, SortedSet<Figure>> byYear, int year, Figure figure) {
        byYear.computeIfAbsent(year, y -> new TreeSet<>()).add(figure);
    }
}
