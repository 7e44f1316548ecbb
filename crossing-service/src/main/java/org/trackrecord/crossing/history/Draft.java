package org.trackrecord.crossing.history;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;

/**
 * The work in progress on a study, which need not exist yet.
 *
 * @param basedOn the revision of the study that the work began from
 * @param json empty once it is discarded
 */
@MongoEntity(collection = "drafts")
public record Draft(
        String id, int revision, int basedOn, @Flattened Author by, Instant at, String json) {

    public boolean exists() {
        return !json.isEmpty();
    }
}
