package org.trackrecord.assessment.events;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.json.Json;

/**
 * An event as the stream sends it, made once for all subscribers.
 *
 * @param about null for one that only moves the cursor
 */
record Frame(Feed.Place place, @Nullable ResultKey about, String json) {
    static final int CHUNK = 64;

    private record CloudEvent(
            String specversion,
            String id,
            String source,
            String type,
            String subject,
            Instant time,
            String datacontenttype,
            Object data) {}

    static Frame of(Revision<ClassificationEvent> event) {
        return new Frame(
                new Feed.Place(event.position(), event.event().id()),
                event.data().result().key(),
                event.json());
    }

    /** An event that no topic holds. */
    static Frame of(Feed.Place place, ResultKey about, String type, String subject, Instant time, Object data) {
        return new Frame(
                place,
                about,
                Json.write(new CloudEvent(
                        "1.0", place.id(), "/trackrecord/assessment", type, subject, time, "application/json", data)));
    }

    /** An id with no data moves a client's cursor, and gives it no event. */
    static String cursorAt(String id) {
        return "id: " + id + "\n\n";
    }

    /** The wanted frames. The client's cursor ends after the last of them all, so that it never resumes far behind. */
    static String join(List<Frame> frames, Predicate<ResultKey> wanted, Function<Feed.Place, String> cursor) {
        StringBuilder text = new StringBuilder();
        frames.stream()
                .filter(frame -> frame.is(wanted))
                .forEach(frame -> text.append("id: ")
                        .append(cursor.apply(frame.place()))
                        .append("\ndata: ")
                        .append(frame.json())
                        .append("\n\n"));
        Frame last = frames.get(frames.size() - 1);
        return last.is(wanted) ? text.toString() : text + cursorAt(cursor.apply(last.place()));
    }

    private boolean is(Predicate<ResultKey> wanted) {
        return about != null && wanted.test(about);
    }
}
