package org.trackrecord.assessment.events;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trackrecord.eventstore.view.View;

/** The classification events. Those before the {@link RecentEvents} are read from the log, in pages that subscribers share. */
final class ClassificationFeed implements Feed {
    /** Fewer than the recent events, so a page that is asked for is always full. */
    private static final int PAGE = 1024;

    private record PageId(long generation, long after) {}

    private final View<ClassificationEvent, RecentEvents> events;
    private final Cache<PageId, List<StreamEvent>> pages =
            Caffeine.newBuilder().maximumSize(6).build();

    ClassificationFeed(View<ClassificationEvent, RecentEvents> events) {
        this.events = events;
    }

    @Override
    public Place end() {
        RecentEvents now = events.current().state();
        return new Place(now.count(), now.lastId());
    }

    @Override
    public Place at(long position) {
        Place[] last = {new Place(0, START)};
        if (position == 0) {
            return last[0];
        }
        events.history().walk(0, submission -> {
            boolean known = submission.get(0).data().position() <= position;
            if (known) {
                last[0] = StreamEvent.of(submission.get(0)).place();
            }
            return known;
        });
        return last[0];
    }

    @Override
    public boolean hasAfter(Place place) {
        return place.number() < events.snapshot().state().count();
    }

    @Override
    public Optional<List<StreamEvent>> ready(Place place) {
        RecentEvents recent = events.snapshot().state();
        return recent.between(place.number(), Math.min(recent.count(), place.number() + StreamEvent.CHUNK));
    }

    @Override
    public List<StreamEvent> after(Place place) {
        int within = (int) (place.number() % PAGE);
        List<StreamEvent> page =
                pages.get(new PageId(events.snapshot().generation(), place.number() - within), this::read);
        // A copy, or a subscriber that has stopped reading would keep the whole page alive.
        return List.copyOf(page.subList(within, Math.min(PAGE, within + StreamEvent.CHUNK)));
    }

    @Override
    public Optional<Place> find(String id) {
        RecentEvents recent = events.current().state();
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
        return found.stream().findFirst().map(number -> new Place(number, id));
    }

    private List<StreamEvent> read(PageId id) {
        List<StreamEvent> page = new ArrayList<>();
        events.history().walk(0, submission -> {
            if (submission.get(0).position() > id.after()) {
                page.add(StreamEvent.of(submission.get(0)));
            }
            return page.size() < PAGE;
        });
        if (page.size() != PAGE) {
            throw new IllegalStateException("The log lacks events, and none may be skipped");
        }
        return page;
    }
}
