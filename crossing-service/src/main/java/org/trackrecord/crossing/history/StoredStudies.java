package org.trackrecord.crossing.history;

import java.util.Map;

/** All that the log of studies adds up to, by id. */
public record StoredStudies(Map<String, StudyState> studies, Map<String, WorkInProgress> drafts) {

    public StudyState study(String id) {
        return studies.getOrDefault(id, StudyState.blank(id));
    }

    /** A discarded one too, since its revision still counts. */
    public WorkInProgress draft(String study, String owner) {
        return drafts.getOrDefault(WorkInProgress.idOf(study, owner), WorkInProgress.blank(study, owner));
    }

    /** A study's drafts share one key in the log, so that they have one order. This is the revision of that key. */
    public int revisionOfDrafts(String study) {
        return drafts.values().stream()
                .filter(draft -> draft.study().equals(study))
                .mapToInt(WorkInProgress::revision)
                .sum();
    }
}
