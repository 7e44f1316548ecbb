package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.json.Author;
import org.trackrecord.reports.ReferenceSet;

/** What the binding results find about cases. */
public final class Findings {
    /** @param before null where the case would be opened */
    public record Effect(
            CaseId id,
            Classification classification,
            @Nullable CaseStatus before,
            CaseStatus after) {}

    private Findings() {}

    public static CaseEvent.Found of(CaseId id, Assessor assessor, long position, List<String> subjects) {
        Optional<ReferenceSet> set = assessor.bindingSet(id.year());
        Classification classification = set.flatMap(s -> assessor.assess(s, id.year(), id.state(), id.category()))
                .map(assessment -> assessment.result().classification())
                .orElse(Classification.NOT_ASSESSABLE);
        // No figure could help where the Agency has left the year without a binding set.
        boolean suspends = set.isPresent() && classification == Classification.NOT_ASSESSABLE;
        return new CaseEvent.Found(
                id, position, set.map(ReferenceSet::id).orElse(null), classification, suspends, subjects);
    }

    /** Whether a finding is worth an event, after the case's latest, if it has one. */
    public static boolean isNews(CaseEvent.Found found, CaseEvent.@Nullable Found before) {
        if (before == null) {
            return found.deteriorates();
        }
        if (found.deteriorates() || before.deteriorates()) {
            return found.classification() != before.classification();
        }
        // The first release said no more about a case once it was withdrawn.
        return before.suspends() != null && !before.suspends().equals(found.suspends());
    }

    /** The cases that would be opened, or change their status, if a supposed ledger were filed. Nothing is stored. */
    public static List<Effect> foreseen(List<Case> cases, Assessor real, Assessor supposed, Author by) {
        Map<CaseId, Case> known = cases.stream().collect(Collectors.toMap(Case::id, each -> each));
        List<Effect> effects = new ArrayList<>();
        for (CaseId id : supposed.possiblyChangedSince(real).stream()
                .map(CaseId::of)
                .distinct()
                .toList()) {
            CaseEvent.Found found = of(id, supposed, supposed.ledger().position(), List.of());
            Case before = known.get(id);
            if (isNews(found, before == null ? null : before.finding())) {
                Case.Step step = new Case.Step(found, by, Instant.now());
                Case after = before == null ? Case.opened(step) : before.evolve(step);
                effects.add(new Effect(
                        id, found.classification(), before == null ? null : before.status(), after.status()));
            }
        }
        return effects.stream()
                .filter(effect -> effect.before() != effect.after())
                .toList();
    }
}
