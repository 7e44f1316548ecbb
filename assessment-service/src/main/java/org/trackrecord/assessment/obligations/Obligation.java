package org.trackrecord.assessment.obligations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Case;
import org.trackrecord.assessment.cases.CaseFile;
import org.trackrecord.assessment.cases.CaseId;
import org.trackrecord.assessment.cases.Query;
import org.trackrecord.assessment.method.AccidentExclusion;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.DataRequests;
import org.trackrecord.assessment.method.EnforcementAction;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.reports.Figure;

/**
 * One thing that a state's authority owes.
 *
 * @param kind answer, query, report, accident-details, accident-check or figures
 * @param caseId for an answer, or for the figures that end its suspension
 * @param category for an answer or accident details
 * @param years the assessment to answer for, the years whose worst accident is wanted, or the year that lacks figures
 * @param due null where neither the law nor the Agency has set a date
 */
public record Obligation(
        String kind,
        String description,
        @Nullable String caseId,
        @Nullable EnforcementAction action,
        @Nullable Category category,
        List<Integer> years,
        List<Figure> figures,
        @Nullable LocalDate due,
        @Nullable String queryId) {
    /** Answers first, then what ends a suspension, accident details, and figures from the latest year back. Only binding results count. */
    public static List<Obligation> of(String state, Assessor assessor, List<Case> cases) {
        List<Obligation> owed = new ArrayList<>();
        List<Case> own =
                cases.stream().filter(known -> known.id().state().equals(state)).toList();
        own.forEach(known -> known.owed().forEach(action -> owed.add(answer(known, action))));
        own.forEach(known -> CaseFile.missing(known, assessor).forEach(year -> owed.add(toResume(known.id(), year))));
        SortedMap<Integer, SortedSet<Figure>> figures = new TreeMap<>(Comparator.reverseOrder());
        Predicate<ResultKey> wanted = key -> key.state().equals(state) && assessor.isBinding(key);
        for (Assessment assessment : assessor.assessments(wanted).toList()) {
            DataRequests requests = assessment.requests();
            requests.accidentDetails()
                    .forEach(details -> owed.add(accident(assessment.key().category(), details)));
            requests.accidentsToCheck().forEach(accident -> owed.add(toCheck(accident)));
            requests.figures()
                    .forEach(year -> figures.computeIfAbsent(year.year(), y -> new TreeSet<>())
                            .addAll(year.figures()));
        }
        figures.entrySet().forEach(year -> owed.add(figures(year)));
        return owed.stream().distinct().toList();
    }

    private static Obligation answer(Case known, EnforcementAction action) {
        CaseId id = known.id();
        String what = action == EnforcementAction.EXPLAIN_CAUSES
                ? "Explain the causes of"
                : "Give a safety enhancement plan, or the reason for having none, for";
        String description = "%s the %s of %d in the category %s"
                .formatted(what, known.classification().toString().replace('-', ' '), id.year(), id.category());
        return new Obligation(
                "answer", description, id.toString(), action, id.category(), List.of(id.year()), List.of(), null, null);
    }

    private static Obligation toResume(CaseId id, DataRequests.Figures year) {
        String description = "To end the suspension of the case %s, report for %d: %s"
                .formatted(id, year.year(), join(year.figures()));
        return new Obligation(
                "figures",
                description,
                id.toString(),
                null,
                id.category(),
                List.of(year.year()),
                year.figures(),
                ReportDeadline.dueFor(year.year()),
                null);
    }

    private static Obligation accident(Category category, DataRequests.AccidentDetails details) {
        String description =
                "File the worst single accident in the category %s of the years %s, and declare that it is on record"
                        .formatted(category, join(details.years()));
        return new Obligation(
                "accident-details", description, null, null, category, details.years(), List.of(), null, null);
    }

    private static Obligation toCheck(AccidentExclusion.Worst accident) {
        int year = accident.date().getYear();
        String description =
                "Correct the accident %s or the report of %d: the accident is larger than its whole year, and is not used"
                        .formatted(accident.id(), year);
        return new Obligation("accident-check", description, null, null, null, List.of(year), List.of(), null, null);
    }

    private static Obligation figures(Map.Entry<Integer, SortedSet<Figure>> year) {
        List<Figure> figures = List.copyOf(year.getValue());
        String description = "Report for %d: %s".formatted(year.getKey(), join(figures));
        return new Obligation(
                "figures",
                description,
                null,
                null,
                null,
                List.of(year.getKey()),
                figures,
                ReportDeadline.dueFor(year.getKey()),
                null);
    }

    /** Without its text, since every role can read what a state owes. */
    static Obligation of(Query query) {
        String description = query.draft() == null
                ? "Answer the Agency's query " + query.id()
                : "Comment on the draft assessment of %d (query %s)".formatted(query.year(), query.id());
        return new Obligation(
                "query",
                description,
                null,
                null,
                query.category(),
                Stream.ofNullable(query.year()).toList(),
                List.of(),
                query.due(),
                query.id());
    }

    static Obligation of(ReportDeadline next) {
        return new Obligation(
                "report",
                "Report the figures of " + next.year(),
                null,
                null,
                null,
                List.of(next.year()),
                next.lacks(),
                next.due(),
                null);
    }

    private static String join(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
