package org.trackrecord.crossing.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;

/**
 * What a validator says of one crossing. It is open until it has an answer.
 *
 * @param number counted from 1 within its study
 * @param studyRevision the revision that wrote the content which it is about
 */
public record Remark(
        int number,
        String crossing,
        String text,
        int studyRevision,
        @Flattened Author by,
        Instant at,
        @Nullable Reply answer) {

    public record Reply(String text, @Flattened Author by, Instant at) {}

    Remark with(Reply reply) {
        return new Remark(number, crossing, text, studyRevision, by, at, reply);
    }
}
