package org.trackrecord.ingest.accidents;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.States;

/** Every accident stays in the services' memory, even once it is withdrawn. Europe has about 1,700 a year. */
final class AccidentLimits {
    static final String IN_WORDS =
            "A state can have 50,000 accidents with 5,000,000 characters of descriptions, and an installation twice that. Withdrawn ones count.";

    private AccidentLimits() {}

    static void check(List<Accident> given, Ledger before) {
        check(
                given,
                before,
                accident -> 1,
                50_000,
                Message.of("too-many-accidents"),
                Message.of("too-many-accidents-in-all"));
        check(
                given,
                before,
                accident -> Objects.toString(accident.description(), "").length(),
                5_000_000,
                Message.of("descriptions-too-long"),
                Message.of("descriptions-too-long-in-all"));
    }

    /** Only growth takes room, so an accident on record can always be corrected or restored. */
    private static void check(
            List<Accident> given,
            Ledger before,
            ToIntFunction<Accident> size,
            int perState,
            Message ofState,
            Message inAll) {
        ToIntFunction<Ledger.Filed> taken = filed -> size.applyAsInt((Accident) filed.entry());
        Map<String, Long> added = given.stream()
                .collect(Collectors.groupingBy(
                        Accident::state,
                        Collectors.summingLong(accident -> size.applyAsInt(accident)
                                - before.filed(accident).stream()
                                        .mapToLong(taken::applyAsInt)
                                        .sum())));
        added.values().removeIf(growth -> growth <= 0);
        if (added.isEmpty()) {
            return;
        }
        long all = 0;
        for (String state : States.CODES) {
            long own = before.filed(state, Accident.class)
                            .mapToLong(taken::applyAsInt)
                            .sum()
                    + added.getOrDefault(state, 0L);
            if (own > perState && added.containsKey(state)) {
                throw Refusal.tooLarge(ofState.with("most", perState));
            }
            all += own;
        }
        if (all > 2L * perState) {
            throw Refusal.tooLarge(inAll.with("most", 2 * perState));
        }
    }
}
