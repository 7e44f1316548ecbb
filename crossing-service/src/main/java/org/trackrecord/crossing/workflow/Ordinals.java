package org.trackrecord.crossing.workflow;

import org.jspecify.annotations.Nullable;
import org.trackrecord.web.Params;

/** Reads the number of a revision or of a record from a request. */
final class Ordinals {
    private Ordinals() {}

    /** Null if it is not given. One past an int is the last int, which nothing has. */
    static @Nullable Integer optional(String name, @Nullable String text) {
        return Params.optionalNumber(name, text)
                .map(number -> (int) Math.min(number, Integer.MAX_VALUE))
                .orElse(null);
    }
}
