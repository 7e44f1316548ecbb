package org.trackrecord.assessment.results;

import java.util.Optional;
import java.util.function.Predicate;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.Params;

/** The parameters that narrow a list of results. */
public class ResultFilter {
    @RestQuery
    public @Nullable String year;

    @RestQuery
    public @Nullable String state;

    @RestQuery
    public @Nullable String category;

    @RestQuery
    public @Nullable String set;

    /** Which of an assessor's results are wanted: with no set named, the binding ones. */
    public Predicate<ResultKey> orBinding(Assessor assessor) {
        return orAll(assessor).and(key -> Params.optional(set).isPresent() || assessor.isBinding(key));
    }

    /** The same, but with no set named, those of every set. */
    public Predicate<ResultKey> orAll(Assessor assessor) {
        Optional<Integer> onlyYear = Params.optionalYear(year);
        Optional<String> onlyState = StateInput.optionalParameter(state);
        Optional<Category> onlyCategory = Params.optionalChoice("category", category, Category.class);
        Optional<String> onlySet = Requested.namedSet(assessor, set).map(ReferenceSet::id);

        return key -> onlySet.orElse(key.set()).equals(key.set())
                && onlyYear.orElse(key.year()) == key.year()
                && onlyState.orElse(key.state()).equals(key.state())
                && onlyCategory.orElse(key.category()) == key.category();
    }
}
