package org.trackrecord.assessment.results;

import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.web.Params;

/** The parameters with which every read says what state of the log it wants. */
public class AsOfParams {
    @RestQuery
    public @Nullable String minPosition;

    @RestQuery
    public @Nullable String asOf;

    /** Empty for the present. */
    public Optional<Moment> moment() {
        return Params.optional(asOf).map(text -> Moment.parse("asOf", text));
    }
}
