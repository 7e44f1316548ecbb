package org.trackrecord.crossing.history;

import java.util.Map;

/** All that the log of studies adds up to, by id. */
public record StoredStudies(Map<String, StudyState> studies, Map<String, Draft> drafts) {}
