package org.trackrecord.crossing.history;

import java.time.Instant;
import org.trackrecord.eventstore.view.InCollection;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;

/**
 * One person's work in progress on a study, which need not exist yet. The API calls it a draft. It has nothing to do with
 * {@link StudyStatus#DRAFT}, the status of a saved study.
 *
 * @param owner the lasting id of that person
 * @param basedOn the revision of the study that the work began from
 * @param json empty once it is discarded
 */
@InCollection("drafts")
public record WorkInProgress(
        String id,
        String study,
        String owner,
        int revision,
        int basedOn,
        @Flattened Author by,
        Instant at,
        String json) {

    static String idOf(String study, String owner) {
        return study + "/" + owner;
    }

    /** One that was never written. */
    static WorkInProgress blank(String study, String owner) {
        return new WorkInProgress(idOf(study, owner), study, owner, 0, 0, Author.named(owner), Instant.EPOCH, "");
    }

    public boolean exists() {
        return !json.isEmpty();
    }

    public WorkInProgress after(StudyEvent.DraftChanged change, Author who, Instant when) {
        return new WorkInProgress(
                idOf(study, change.actor()),
                study,
                change.actor(),
                revision + 1,
                change.basedOn(),
                who,
                when,
                TextPiece.join(json, change.pieces()));
    }
}
