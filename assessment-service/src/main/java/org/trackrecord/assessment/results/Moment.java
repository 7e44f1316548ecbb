package org.trackrecord.assessment.results;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** A point in the log of reports. */
public sealed interface Moment {
    /** Whether the submission with this position and time had been accepted by then. */
    boolean includes(long position, Instant at);

    default boolean includes(Revision<?> revision) {
        return includes(revision.position(), revision.at());
    }

    record AtPosition(long position) implements Moment {
        @Override
        public boolean includes(long other, Instant at) {
            return other <= position;
        }
    }

    record AtInstant(Instant instant) implements Moment {
        @Override
        public boolean includes(long position, Instant at) {
            return !at.isAfter(instant);
        }
    }

    /** Reads a position, an instant with its offset, or a date, which means the end of that day in UTC. */
    static Moment parse(String parameter, String text) {
        if (text.matches("\\d{1,18}")) {
            return new AtPosition(Long.parseLong(text));
        }
        try {
            // A plus sign that was not escaped in the query arrives as a space.
            return new AtInstant(
                    text.contains("T")
                            ? OffsetDateTime.parse(text.replace(' ', '+')).toInstant()
                            : LocalDate.parse(text).atTime(LocalTime.MAX).toInstant(ZoneOffset.UTC));
        } catch (DateTimeParseException e) {
            throw Refusal.badParameter(parameter, Message.of("not-a-moment").quoting("text", text));
        }
    }
}
