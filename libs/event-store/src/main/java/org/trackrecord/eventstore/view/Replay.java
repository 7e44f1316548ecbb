package org.trackrecord.eventstore.view;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * How a replay is going. It is kept in the database, so any replica can tell.
 *
 * @param status running, done or failed
 * @param done how many Kafka offsets it has read, out of {@code total}
 * @param differences how many records the rebuild changed, or would change; null until it has compared them
 * @param changed the first of those records
 * @param seenAt the last sign of life from the replica that runs it
 */
@MongoEntity(collection = "replays")
public record Replay(
        @BsonId String id,
        String status,
        boolean dryRun,
        String by,
        Instant startedAt,
        Instant seenAt,
        long done,
        long total,
        @Nullable Long differences,
        List<String> changed,
        @Nullable String error) {
    static final String RUNNING = "running";
    private static final Duration SILENCE = Duration.ofSeconds(10);

    Replay progressed(long nowDone, long nowTotal, Instant now) {
        return new Replay(id, status, dryRun, by, startedAt, now, nowDone, nowTotal, differences, changed, error);
    }

    Replay finished(long count, List<String> first) {
        return new Replay(id, "done", dryRun, by, startedAt, seenAt, total, total, count, first, null);
    }

    Replay failed(String why) {
        return new Replay(id, "failed", dryRun, by, startedAt, seenAt, done, total, null, List.of(), why);
    }

    /** A replica that dies cannot say so: its silence does. */
    Replay asOf(Instant now) {
        return status.equals(RUNNING) && seenAt.plus(SILENCE).isBefore(now)
                ? failed("It was interrupted. The views are whole.")
                : this;
    }
}
