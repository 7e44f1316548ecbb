package org.trackrecord.crossing.method;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Prices;
import org.trackrecord.json.Labels;

/** An improvement of a kept crossing. {@link #toString()} is its part of an option's id. */
public enum Works {
    PROFILE(Criterion.PROFILE, Prices::mendProfile),
    VIEW(Criterion.VISIBILITY, Prices::clearView),
    APPROACH(Criterion.APPROACH_SPEED, Prices::slowApproach),
    QUEUING(Criterion.QUEUING, Prices::easeQueuing),
    TRAINS(null, Prices::slowTrains);

    final @Nullable Criterion criterion;

    @SuppressWarnings("ImmutableEnumChecker") // An accessor holds no state.
    final Function<Prices, @Nullable Long> price;

    Works(@Nullable Criterion criterion, Function<Prices, @Nullable Long> price) {
        this.criterion = criterion;
        this.price = price;
    }

    /** Those that an id such as usual-profile+view names. */
    public static List<Works> in(String id) {
        List<String> parts = id.startsWith(UsualTreatments.PREFIX)
                ? List.of(id.substring(UsualTreatments.PREFIX.length()).split("\\+", -1))
                : List.of();
        return Stream.of(values())
                .filter(works -> parts.contains(works.toString()))
                .toList();
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
