package org.trackrecord.assessment.events;

import java.time.Duration;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The submissions that the view of reports has taken and the publisher has not yet answered. */
final class UnpublishedSubmissions {
    /** Enough for the age of the oldest, which is all that is asked. */
    private static final int MOST_KEPT = 10_000;

    private final NavigableMap<Long, Instant> timeByPosition = new TreeMap<>();
    private long answered;

    synchronized void accepted(long position, Instant at) {
        if (position > answered && timeByPosition.size() < MOST_KEPT) {
            timeByPosition.putIfAbsent(position, at);
        }
    }

    synchronized void answeredUpTo(long position) {
        answered = position;
        timeByPosition.headMap(position, true).clear();
    }

    /** Zero if none waits. */
    synchronized Duration ageOfTheOldest(Instant now) {
        return timeByPosition.isEmpty()
                ? Duration.ZERO
                : Duration.between(timeByPosition.firstEntry().getValue(), now);
    }
}
