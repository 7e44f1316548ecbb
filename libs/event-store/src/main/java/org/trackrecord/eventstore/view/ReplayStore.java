package org.trackrecord.eventstore.view;

import java.util.List;
import java.util.Optional;

/** The port behind which a service's replicas share their replays. While it is away it throws a StoreUnavailable. */
public interface ReplayStore {
    void save(Replay replay);

    Optional<Replay> replay(String id);

    /** Newest first. */
    List<Replay> latest(int most);

    void keepLatest(int most);
}
