package org.trackrecord.assessment.method;

import org.trackrecord.json.Labels;

/** What could still change a result that reached step 3. */
public enum ProvisionalReason {
    /** Accidents that are not on record could change step 2. */
    ACCIDENT_DETAILS_MISSING,
    /** The category's other measure has a target but no full window. */
    OTHER_MEASURE_MISSING,
    /** Step 3 passed, but one of the two earlier years was not assessable. */
    HISTORY_INCOMPLETE,
    /** Step 3 failed, and step 4 lacked an accident count or train-km. */
    ACCIDENT_COUNTS_MISSING;

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
