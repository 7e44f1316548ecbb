package org.trackrecord.crossing.history;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trackrecord.eventstore.log.EventCodec;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.json.Author;

/** Folds {@code trackrecord.studies} into each study's state and its draft. */
public final class StudyLog extends FoldRules<StudyEvent, StoredStudies> {
    /** Studies are independent, so they spread over partitions. */
    public static final Log<StudyEvent> LOG = new Log<>(
            "trackrecord.studies",
            8,
            new EventCodec<>(
                    "/trackrecord/crossing",
                    Map.of(
                            "org.trackrecord.study.revised.v1",
                            StudyEvent.Revised.class,
                            "org.trackrecord.study.submitted.v1",
                            StudyEvent.Submitted.class,
                            "org.trackrecord.study.returned.v1",
                            StudyEvent.Returned.class,
                            "org.trackrecord.study.validated.v1",
                            StudyEvent.Validated.class,
                            "org.trackrecord.study.opened.v1",
                            StudyEvent.Opened.class,
                            "org.trackrecord.study.observed.v1",
                            StudyEvent.Observed.class,
                            "org.trackrecord.study.measure-recorded.v1",
                            StudyEvent.MeasureRecorded.class,
                            "org.trackrecord.study.draft-changed.v1",
                            StudyEvent.DraftChanged.class),
                    Map.of()));

    private static final String PREFIX = "studies/";
    private static final String DRAFT_PREFIX = "drafts/";

    public static String keyOf(String id) {
        return PREFIX + id;
    }

    public static String draftKeyOf(String id) {
        return DRAFT_PREFIX + id;
    }

    public StudyLog() {
        super(LOG, new StoredStudies(Map.of(), Map.of()));
    }

    /** One study can be megabytes. */
    @Override
    public int eventsPerStep() {
        return 2;
    }

    @Override
    public StoredStudies evolve(StoredStudies before, List<Revision<StudyEvent>> revisions) {
        Map<String, StudyState> states = new HashMap<>(before.studies());
        Map<String, Draft> drafts = new HashMap<>(before.drafts());
        for (Revision<StudyEvent> revision : revisions) {
            String id = revision.key().substring(revision.key().indexOf('/') + 1);
            Author by = revision.event().author();
            if (revision.data() instanceof StudyEvent.DraftChanged change) {
                Draft last = drafts.get(id);
                String json = TextPiece.join(last == null ? "" : last.json(), change.pieces());
                drafts.put(
                        id,
                        new Draft(
                                id, last == null ? 1 : last.revision() + 1, change.basedOn(), by, revision.at(), json));
            } else {
                states.put(
                        id,
                        states.getOrDefault(id, StudyState.blank(id))
                                .after(revision.data(), by, revision.at())
                                .foundAt(revision.offset()));
            }
        }
        return new StoredStudies(Collections.unmodifiableMap(states), Collections.unmodifiableMap(drafts));
    }
}
