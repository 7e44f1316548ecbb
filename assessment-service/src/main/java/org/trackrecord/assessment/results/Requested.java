package org.trackrecord.assessment.results;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.input.Faults;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.Params;

/** Finds the reference set or the result that a request names, or refuses the request. */
public final class Requested {
    private Requested() {}

    public static ReferenceSet set(Assessor assessor, String id) {
        return assessor.ledger().set(id).orElseThrow(() -> Refusal.noSuch("reference set " + Faults.quote(id)));
    }

    /** Empty if the request names none. */
    public static Optional<ReferenceSet> namedSet(Assessor assessor, @Nullable String id) {
        return Params.optional(id).map(named -> set(assessor, named));
    }

    /** The set that a request names, or else the binding one for the year. */
    public static ReferenceSet setFor(Assessor assessor, @Nullable String id, int year) {
        return namedSet(assessor, id)
                .or(() -> assessor.bindingSet(year))
                .orElseThrow(() -> Refusal.noSuch("binding reference set for " + year));
    }

    /** The result that a request names by its path, under the set that it names or else the binding one. */
    public static Assessment assessment(
            Assessor assessor, @Nullable String set, String year, String state, String category) {
        int assessed = Params.year(year);
        String code = StateInput.parameter(state);
        Category risk = Params.choice("category", category, Category.class);
        ReferenceSet judge = setFor(assessor, set, assessed);
        String scope =
                "A set assesses the states with a report or an adopted NRV, in its own years, up to two years after the latest report.";
        return assessor.assess(judge, assessed, code, risk)
                .orElseThrow(() -> Refusal.notFound(
                        "The set %s does not assess %s in %d. %s".formatted(judge.id(), code, assessed, scope)));
    }
}
