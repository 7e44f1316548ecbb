package org.trackrecord.eventstore.log;

import java.time.Instant;
import org.trackrecord.json.Author;

/**
 * An event with its CloudEvent attributes.
 *
 * @param subject the key of the resource that it revises
 * @param submission shared by the events that stand or fall together; this is number {@code part} of {@code parts}
 * @param expectedRevision the subject's revision that the author saw, 0 for none
 * @param decidedOnce whether a refusal of its submission holds for every later copy. Without it, each copy is judged anew
 */
public record Event<E>(
        String id,
        String subject,
        Instant time,
        Author author,
        String submission,
        int part,
        int parts,
        int expectedRevision,
        boolean decidedOnce,
        E data) {
    /** For a writer that may have to send a refused submission again under the same id. */
    public Event(
            String id,
            String subject,
            Instant time,
            Author author,
            String submission,
            int part,
            int parts,
            int expectedRevision,
            E data) {
        this(id, subject, time, author, submission, part, parts, expectedRevision, false, data);
    }
}
