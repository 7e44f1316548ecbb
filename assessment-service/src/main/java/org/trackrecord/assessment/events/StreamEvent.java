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
record StreamEvent(Feed.Place place, @Nullable ResultKey about, String json) {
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

    static StreamEvent of(Revision<ClassificationEvent> event) {
        return new StreamEvent(
                new Feed.Place(event.position(), event.event().id()),
                event.data().result().key(),
                event.json());
    }

    /** An event that no topic holds. */
    static StreamEvent of(Feed.Place place, ResultKey about, String type, String subject, Instant time, Object data) {
        return new StreamEvent(
                place,
                about,
                Json.write(new CloudEvent(
                        "1.0", place.id(), "/trackrecord/assessment", type, subject, time, "application/json", data)));
    }

    /** An id with no data moves a client's cursor, and gives it no event. */
    static String cursorAt(String id) {
        return "id: " + id + "\n\n";
    }

    /** The wanted events. The client's cursor ends after the last of them all, so that it never resumes far behind. */
    static String join(List<StreamEvent> events, Predicate<ResultKey> wanted, Function<Feed.Place, String> cursor) {
        StringBuilder text = new StringBuilder();
        events.stream()
                .filter(event -> event.is(wanted))
                .forEach(event -> text.append("id: ")
                        .append(cursor.apply(event.place()))
                        .append("\ndata: ")
                        .append(event.json())
                        .append("\n\n"));
        StreamEvent last = events.get(events.size() - 1);
        return last.is(wanted) ? text.toString() : text + cursorAt(cursor.apply(last.place()));
    }

    private boolean is(Predicate<ResultKey> wanted) {
        return about != null && wanted.test(about);
    }
}
