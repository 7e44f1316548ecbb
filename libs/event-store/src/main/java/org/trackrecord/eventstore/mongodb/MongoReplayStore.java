package org.trackrecord.eventstore.mongodb;

import static com.mongodb.client.model.Filters.lte;
import static org.trackrecord.eventstore.mongodb.MongoViewStore.ask;

import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.trackrecord.eventstore.view.Replay;
import org.trackrecord.eventstore.view.ReplayStore;

/** The replays, in MongoDB. */
@Singleton
public final class MongoReplayStore implements ReplayStore {
    @ApplicationScoped
    public static class Replays implements PanacheMongoRepositoryBase<Replay, String> {}

    private final Replays replays;

    MongoReplayStore(Replays replays) {
        this.replays = replays;
    }

    @Override
    public void save(Replay replay) {
        ask(() -> {
            replays.persistOrUpdate(replay);
            return true;
        });
    }

    @Override
    public Optional<Replay> replay(String id) {
        return ask(() -> replays.findByIdOptional(id));
    }

    @Override
    public List<Replay> latest(int most) {
        return ask(() -> newestFirst().page(0, most).list());
    }

    @Override
    public void keepLatest(int most) {
        ask(() -> newestFirst().range(most, most).list())
                .forEach(oldest ->
                        ask(() -> replays.mongoCollection().deleteMany(lte("startedAt", oldest.startedAt()))));
    }

    private PanacheQuery<Replay> newestFirst() {
        return replays.findAll(Sort.descending("startedAt"));
    }
}
