package org.trackrecord.assessment.results;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.Params;

/** Finds the reference set or the result that a request names, or refuses the request. */
public final class Requested {
    private Requested() {}

    public static ReferenceSet set(Assessor assessor, String id) {
        return assessor.ledger()
                .set(id)
                .orElseThrow(() -> Refusal.notFound(Message.of("no-such-set").quoting("id", id)));
    }

    /** Empty if the request names none. */
    public static Optional<ReferenceSet> namedSet(Assessor assessor, @Nullable String id) {
        return Params.optional(id).map(named -> set(assessor, named));
    }

    /** The set that a request names, or else the binding one for the year. */
    public static ReferenceSet setFor(Assessor assessor, @Nullable String id, int year) {
        return namedSet(assessor, id)
                .or(() -> assessor.bindingSet(year))
                .orElseThrow(() -> Refusal.notFound(Message.of("no-binding-set").with("year", year)));
    }

    /** The result that a request names by its path, under the set that it names or else the binding one. */
    public static Assessment assessment(
            Assessor assessor, @Nullable String set, String year, String state, String category) {
        int assessed = Params.year(year);
        String code = StateInput.parameter(state);
        Category risk = Params.choice("category", category, Category.class);
        ReferenceSet judge = setFor(assessor, set, assessed);

        return assessor.assess(judge, assessed, code, risk)
                .orElseThrow(() -> Refusal.notFound(Message.of("not-assessed")
                        .with("set", judge.id())
                        .with("state", code)
                        .with("year", assessed)));
    }
}
