package org.trackrecord.eventstore.view;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.bson.codecs.pojo.annotations.BsonId;
import org.trackrecord.eventstore.log.Revision;

/**
 * An accepted event, kept for its resource's history.
 *
 * @param id its subject and its number
 * @param event as it stands in the log
 */
@MongoEntity(collection = "histories")
public record StoredRevision(@BsonId String id, long position, Instant at, String event) {
    static String idOf(String key, int number) {
        return key + "/" + number;
    }

    static StoredRevision of(Revision<?> revision) {
        return new StoredRevision(
                idOf(revision.key(), revision.number()), revision.position(), revision.at(), revision.json());
    }
}
