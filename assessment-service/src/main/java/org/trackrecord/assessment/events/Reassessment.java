package org.trackrecord.assessment.events;

import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.json.Author;

/**
 * The results that may differ from what is out.
 *
 * @param results by key, in order. Empty for one that its set no longer covers
 * @param correction true when there is no new submission, so that only the method can have changed them
 */
record Reassessment(Cause cause, Assessor assessor, Map<ResultKey, Optional<Result>> results, boolean correction) {
    static Reassessment of(Cause cause, Assessor assessor, Collection<ResultKey> keys, boolean correction) {
        Map<ResultKey, Optional<Result>> results = new LinkedHashMap<>();
        keys.forEach(key -> results.put(key, assessor.result(key)));
        return new Reassessment(cause, assessor, results, correction);
    }

    Optional<Result> result(ResultKey key) {
        return Objects.requireNonNullElseGet(results.get(key), () -> assessor.result(key));
    }

    /** The submission of reports that an event follows from, and what it wrote. */
    record Cause(long position, String submission, Instant at, Author author, List<String> subjects) {
        /** After a restore a position is used again, but a submission's id never is. */
        String eventId(String about, int revision) {
            return position + "/" + about + "/" + revision + "/"
                    + DigestUtils.sha256Hex(submission + author.name()).substring(0, 12);
        }
    }
}
