package org.trackrecord.crossing.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.CrossingCheck.Status;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.json.Flattened;

/** A line after opening (annex 1, 4). A crossing that has not been observed counts at its forecast. */
public record LineChecks(
        Guide method,
        @Flattened Schedule schedule,
        @Flattened Verdict verdict,
        List<CrossingCheck> crossings,
        List<MeasureTaken> measuresTaken,
        List<RecordedObservation> behaviourStudies) {

    /** When the behaviour studies are to be made, and how many of them are due and overdue. */
    public record Schedule(LocalDate openedOn, LocalDate dueFrom, LocalDate dueBy, long due, long overdue) {}

    /**
     * @param speedRestoresCompliance null if the line complies
     * @param speedLimitKmh the highest limit over all its crossings that restores compliance, if that is needed and
     *     possible
     */
    public record Verdict(
            boolean compliant,
            double forecastLineRisk,
            double lineRisk,
            double lineLimit,
            @Nullable Boolean speedRestoresCompliance,
            @Nullable Double speedLimitKmh) {}

    public static LineChecks of(Study study, LocalDate openedOn, List<RecordedObservation> all, LocalDate today) {
        TreatedLine line = TreatedLine.of(study);
        Map<String, CrossingObservation> observations = RecordedObservation.latest(all);
        Verdict verdict = verdict(line, asObserved(line, observations));
        LocalDate from = openedOn.plusMonths(Guide.CHECK_FROM_MONTHS);
        LocalDate by = openedOn.plusMonths(Guide.CHECK_BY_MONTHS);
        Status pending = today.isBefore(from) ? Status.NOT_YET_DUE : today.isAfter(by) ? Status.OVERDUE : Status.DUE;
        Set<String> inTime = all.stream()
                .filter(one -> !one.observation().date().isBefore(from)
                        && !one.observation().date().isAfter(by))
                .map(RecordedObservation::crossing)
                .collect(Collectors.toSet());
        List<CrossingCheck> checks = new ArrayList<>();
        for (KeptCrossing kept : line.kept()) {
            CrossingObservation seen = observations.get(kept.id());
            Status status = seen != null && !seen.date().isBefore(from) ? Status.DONE : pending;
            CrossingCheck.Observed observed = seen == null ? null : CrossingCheck.observed(kept, seen, verdict);
            checks.add(new CrossingCheck(
                    kept.id(),
                    status,
                    seen != null && seen.date().isAfter(by) && !inTime.contains(kept.id()),
                    kept.inputs().risk(),
                    observed));
        }
        Schedule schedule = new Schedule(openedOn, from, by, count(checks, Status.DUE), count(checks, Status.OVERDUE));
        return new LineChecks(Guide.METHOD, schedule, verdict, checks, List.of(), all);
    }

    /** Whether the line complies with what has been observed. */
    public static boolean complies(Study study, List<RecordedObservation> all) {
        TreatedLine line = TreatedLine.of(study);
        return line.complies(asObserved(line, RecordedObservation.latest(all)));
    }

    private static List<RiskInputs> asObserved(TreatedLine line, Map<String, CrossingObservation> observations) {
        return line.kept().stream()
                .map(kept -> observations.containsKey(kept.id())
                        ? observations.get(kept.id()).at(kept)
                        : kept.inputs())
                .toList();
    }

    /** A measure changes no rating: a new behaviour study shows what it achieved. */
    public LineChecks with(List<MeasureTaken> measures) {
        return new LineChecks(method, schedule, verdict, crossings, measures, behaviourStudies);
    }

    private static Verdict verdict(TreatedLine line, List<RiskInputs> now) {
        double limit = LineRisk.limitOf(line.study());
        if (line.complies(now)) {
            return new Verdict(true, line.risk(), LineRisk.of(now), limit, null, null);
        }
        Double speed = CrossingCheck.highestSpeed(
                now.stream().mapToDouble(RiskInputs::trainSpeedKmh).max().orElse(0),
                kmh -> line.complies(now.stream().map(at -> at.slowedTo(kmh)).toList()));
        return new Verdict(false, line.risk(), LineRisk.of(now), limit, speed != null, speed);
    }

    private static long count(List<CrossingCheck> checks, Status status) {
        return checks.stream().filter(check -> check.status() == status).count();
    }
}
