package org.trackrecord.ingest.accidents;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.web.Params;

/** Which accidents a list or the register shows. */
public record AccidentFilter(
        @RestQuery @Nullable String year,
        @RestQuery @Nullable String type,
        @RestQuery @Nullable String search) {
    public Predicate<Accident> wanted() {
        Optional<Integer> onlyYear = Params.optionalYear(year);
        Optional<AccidentType> onlyType = Params.optionalChoice("type", type, AccidentType.class);
        String text = Params.optional(search).orElse("").strip().toLowerCase(Locale.ROOT);
        return accident -> onlyYear.map(one -> one == accident.date().getYear()).orElse(true)
                && onlyType.map(one -> one == accident.type()).orElse(true)
                && (text.isEmpty()
                        || String.join(
                                        " ",
                                        accident.id(),
                                        accident.date().toString(),
                                        Objects.toString(accident.description(), ""))
                                .toLowerCase(Locale.ROOT)
                                .contains(text));
    }
}
