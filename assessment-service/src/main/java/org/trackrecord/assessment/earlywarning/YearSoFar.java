package org.trackrecord.assessment.earlywarning;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Fwsi;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.Victims;

/** A category's casualties in a year that is not yet reported. */
public final class YearSoFar {
    private static final int EARLIER_YEARS = 3;

    /** @param complete whether the state has said that all of that year's accidents are on record. If not, there may have been more */
    public record Earlier(int year, double fwsi, boolean complete) {}

    private YearSoFar() {}

    /** The larger of the part-year and the accidents on record. Null where neither says anything. */
    static @Nullable Double fwsi(Ledger ledger, String state, int year, Victims victims) {
        List<Accident> accidents = ledger.accidents(state, year);
        Stream<Double> partYears = Stream.of(Source.values())
                .flatMap(source -> ledger.report(state, year, source).stream())
                .flatMap(report -> fwsi(report, victims).stream());
        return Stream.concat(partYears, Stream.of(sum(accidents, victims)).filter(any -> !accidents.isEmpty()))
                .max(Double::compare)
                .orElse(null);
    }

    /** The years before that have accidents on record, each up to the same day. If the year is over, they are whole. */
    public static List<Earlier> earlier(Ledger ledger, Outlook outlook, LocalDate today) {
        MonthDay upTo = outlook.reportYear() == today.getYear() ? MonthDay.from(today) : MonthDay.of(12, 31);
        List<Earlier> earlier = new ArrayList<>();
        for (int year = outlook.reportYear() - 1; year >= outlook.reportYear() - EARLIER_YEARS; year--) {
            List<Accident> all = ledger.accidents(outlook.state(), year);
            boolean complete = ledger.hasAllAccidents(outlook.state(), year);
            if (complete || !all.isEmpty()) {
                earlier.add(new Earlier(
                        year,
                        sum(
                                all.stream()
                                        .filter(accident ->
                                                !MonthDay.from(accident.date()).isAfter(upTo))
                                        .toList(),
                                outlook.category().victims()),
                        complete));
            }
        }
        return earlier;
    }

    /** A figure that is missing can only add to it. */
    private static Optional<Double> fwsi(Report report, Victims victims) {
        Map<Figure, Double> figures = report.figures();
        if (figures.containsKey(victims.killed()) || figures.containsKey(victims.seriouslyInjured())) {
            return Optional.of(Fwsi.of(
                    figures.getOrDefault(victims.killed(), 0.0),
                    figures.getOrDefault(victims.seriouslyInjured(), 0.0)));
        }
        return victims == Victims.TOTAL
                ? Victims.GROUPS.stream()
                        .flatMap(group -> fwsi(report, group).stream())
                        .reduce(Double::sum)
                        .map(Fwsi::rounded)
                : Optional.empty();
    }

    private static double sum(List<Accident> accidents, Victims victims) {
        return Fwsi.rounded(accidents.stream()
                .mapToDouble(accident -> Fwsi.of(accident.killed(victims), accident.seriouslyInjured(victims)))
                .sum());
    }
}
