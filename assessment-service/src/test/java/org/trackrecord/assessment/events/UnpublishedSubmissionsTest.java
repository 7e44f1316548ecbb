package org.trackrecord.assessment.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class UnpublishedSubmissionsTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");

    @Test
    void theAgeIsThatOfTheOldestThatHasNotBeenAnswered() {
        UnpublishedSubmissions waiting = new UnpublishedSubmissions();
        waiting.accepted(1, NOW.minusSeconds(90));
        waiting.accepted(2, NOW.minusSeconds(30));
        assertThat(waiting.ageOfTheOldest(NOW)).hasSeconds(90);

        waiting.answeredUpTo(1);
        assertThat(waiting.ageOfTheOldest(NOW)).hasSeconds(30);

        // The publisher can be ahead of the view.
        waiting.answeredUpTo(3);
        waiting.accepted(3, NOW.minusSeconds(5));
        assertThat(waiting.ageOfTheOldest(NOW)).isZero();
    }
}
