package org.trackrecord.assessment.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.eventstore.log.Revision;

/**
 * The latest classification events, written once for all subscribers. Earlier ones are read from the log.
 *
 * @param count how many events there have ever been, which is the number of the last
 */
record RecentEvents(long count, String lastId, List<StreamEvent> kept) {

    private static final int KEPT = 4096;

    static final class Rules extends FoldRules<ClassificationEvent, RecentEvents> {
        Rules() {
            super(ClassificationEvent.LOG, new RecentEvents(0, Feed.START, List.of()));
        }

        @Override
        public RecentEvents evolve(RecentEvents before, List<Revision<ClassificationEvent>> events) {
            List<StreamEvent> all = new ArrayList<>(before.kept());
            events.forEach(event -> all.add(StreamEvent.of(event)));
            Revision<ClassificationEvent> last = events.get(events.size() - 1);
            return new RecentEvents(
                    last.position(),
                    last.event().id(),
                    List.copyOf(all.subList(Math.max(0, all.size() - KEPT), all.size())));
        }
    }

    /** The events after one number up to another, if they are still kept. A copy, which keeps no others alive. */
    Optional<List<StreamEvent>> between(long after, long upTo) {
        long before = count - kept.size();
        return after < before
                ? Optional.empty()
                : Optional.of(List.copyOf(kept.subList((int) (after - before), (int) (upTo - before))));
    }

    boolean holdsAll() {
        return count == kept.size();
    }

    /** The number of the event with this id, if it is still kept. */
    Optional<Long> numberOf(String id) {
        return IntStream.range(0, kept.size())
                .filter(index -> kept.get(index).place().id().equals(id))
                .mapToObj(index -> count - kept.size() + index + 1)
                .findFirst();
    }
}
