package org.trackrecord.ingest.accidents;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.States;

/** Every accident stays in the services' memory, even once it is withdrawn. Europe has about 1,700 a year. */
final class AccidentLimits {
    private static final int MAX_PER_STATE = 50_000;
    private static final int MAX_IN_ALL = 100_000;

    static final String IN_WORDS =
            "A state can have 50,000 accidents, and an installation 100,000. Withdrawn ones count.";

    private AccidentLimits() {}

    /** Only new accidents take room, so one on record can always be corrected or restored. */
    static void check(List<Accident> given, Ledger before) {
        Map<String, Long> added = given.stream()
                .filter(accident -> before.filed(accident).isEmpty())
                .collect(Collectors.groupingBy(Accident::state, Collectors.counting()));
        if (added.isEmpty()) {
            return;
        }
        long all = 0;
        for (String state : States.CODES) {
            long own = before.filed(state, Accident.class).count() + added.getOrDefault(state, 0L);
            if (own > MAX_PER_STATE && added.containsKey(state)) {
                throw Refusal.tooLarge(Message.of("too-many-accidents").with("most", MAX_PER_STATE));
            }
            all += own;
        }
        if (all > MAX_IN_ALL) {
            throw Refusal.tooLarge(Message.of("too-many-accidents-in-all").with("most", MAX_IN_ALL));
        }
    }
}
