package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.method.TargetsMethod;
import org.trackrecord.json.Author;

/** What the binding results find about cases. */
public final class Findings {
    /** @param before null where the case would be opened */
    public record Effect(
            CaseId id,
            Classification classification,
            @Nullable CaseStatus before,
            CaseStatus after) {
        /** For the first time, or again. */
        public boolean opens() {
            return before == null
                    || (before != after
                            && (before == CaseStatus.CLOSED || before == CaseStatus.WITHDRAWN)
                            && after != CaseStatus.CLOSED);
        }
    }

    private Findings() {}

    /** Empty for a year that no binding set judges: it has no new result, and its cases stay as they are. */
    public static Optional<CaseEvent.Found> of(
            CaseId id, Assessor assessor, Function<ResultKey, Optional<Result>> results) {
        return assessor.bindingSet(id.year()).map(set -> {
            Optional<Result> result = results.apply(new ResultKey(set.id(), id.year(), id.state(), id.category()));
            return new CaseEvent.Found(
                    id,
                    assessor.ledger().position(),
                    set.id(),
                    result.map(Result::classification).orElse(Classification.NOT_ASSESSABLE),
                    result.map(Result::lacksFigures).orElse(true),
                    List.of(),
                    TargetsMethod.VERSION);
        });
    }

    /** Whether a finding is worth an event, after the case's latest, if it has one. */
    public static boolean isNews(CaseEvent.Found found, CaseEvent.@Nullable Found before) {
        // The first release said no more about a case once it was withdrawn.
        if (before == null || (before.suspends() == null && !before.deteriorates())) {
            return found.deteriorates();
        }
        // The method's first version did not say whether a class lacked figures.
        return found.classification() != before.classification()
                || (before.methodVersion() != null && found.lacksFigures() != before.lacksFigures());
    }

    /** Whether the book has every finding that these results call for. */
    static boolean areIn(CaseBook book, Assessor assessor) {
        return Stream.concat(
                        book.cases().values().stream().map(Case::id),
                        assessor.keys().stream().filter(assessor::isBinding).map(CaseId::of))
                .distinct()
                .flatMap(id -> of(id, assessor, assessor::result).stream())
                .noneMatch(found -> isNews(
                        found, book.find(found.caseId()).map(Case::finding).orElse(null)));
    }

    /** The cases that would be opened, or change their status or class, if a supposed ledger were filed. */
    public static List<Effect> foreseen(List<Case> cases, Assessor real, Assessor supposed) {
        Map<CaseId, Case> known = cases.stream().collect(Collectors.toMap(Case::id, each -> each));
        List<Effect> effects = new ArrayList<>();
        for (CaseId id : supposed.possiblyChangedSince(real).stream()
                .map(CaseId::of)
                .distinct()
                .toList()) {
            Case before = known.get(id);
            of(id, supposed, supposed::result)
                    .filter(found -> isNews(found, before == null ? null : before.finding()))
                    .map(found -> new Case.Step(found, Author.named("preview"), Instant.EPOCH))
                    .map(step -> before == null ? Case.opened(step) : before.evolve(step))
                    .filter(after -> before == null
                            || before.status() != after.status()
                            || !before.actions().equals(after.actions()))
                    .ifPresent(after -> effects.add(new Effect(
                            id, after.classification(), before == null ? null : before.status(), after.status())));
        }
        return effects;
    }
}
