package org.trackrecord.assessment.events;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trackrecord.eventstore.view.View;

/** The events before the {@link RecentEvents} ones, read from the log a page at a time. Subscribers share the pages. */
final class OlderEvents {
    /** Fewer than the recent events, so a page that is asked for is always full. */
    private static final int PAGE = 1024;

    private record PageId(long generation, long after) {}

    private final View<ClassificationEvent, RecentEvents> events;
    private final Cache<PageId, List<Frame>> pages =
            Caffeine.newBuilder().maximumSize(6).build();

    OlderEvents(View<ClassificationEvent, RecentEvents> events) {
        this.events = events;
    }

    /** The frames that follow an event's number: at least one, and at most so many. It blocks. */
    List<Frame> after(long number, int most) {
        int within = (int) (number % PAGE);
        List<Frame> page = pages.get(new PageId(events.snapshot().generation(), number - within), this::read);
        // A copy, or a subscriber that has stopped reading would keep the whole page alive.
        return List.copyOf(page.subList(within, Math.min(PAGE, within + most)));
    }

    /** The number of the event with this id, recent or not. It blocks. */
    Optional<Long> numberOf(String id) {
        RecentEvents recent = events.snapshot().state();
        List<Long> found = new ArrayList<>();
        recent.numberOf(id).ifPresent(found::add);
        if (found.isEmpty() && !recent.holdsAll()) {
            events.history().walk(0, submission -> {
                if (submission.get(0).event().id().equals(id)) {
                    found.add(submission.get(0).position());
                }
                return found.isEmpty();
            });
        }
        return found.stream().findFirst();
    }

    private List<Frame> read(PageId id) {
        List<Frame> frames = new ArrayList<>();
        events.history().walk(0, submission -> {
            if (submission.get(0).position() > id.after()) {
                frames.add(Frame.of(submission.get(0)));
            }
            return frames.size() < PAGE;
        });
        if (frames.size() != PAGE) {
            throw new IllegalStateException("The log lacks events, and none may be skipped");
        }
        return frames;
    }
}
