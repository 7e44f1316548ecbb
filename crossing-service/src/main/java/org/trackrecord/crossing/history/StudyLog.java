package org.trackrecord.crossing.history;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trackrecord.eventstore.log.EventCodec;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.json.Author;

/** Folds {@code trackrecord.studies} into each study's state and its drafts. */
public final class StudyLog extends FoldRules<StudyEvent, StoredStudies> {
    /** Studies are independent, so they spread over partitions. */
    public static final Log<StudyEvent> LOG = new Log<>(
            "trackrecord.studies",
            8,
            new EventCodec<>(
                    "/trackrecord/crossing",
                    Map.ofEntries(
                            Map.entry("org.trackrecord.study.revised.v1", StudyEvent.Revised.class),
                            Map.entry("org.trackrecord.study.submitted.v1", StudyEvent.Submitted.class),
                            Map.entry("org.trackrecord.study.returned.v1", StudyEvent.Returned.class),
                            Map.entry("org.trackrecord.study.remarked.v1", StudyEvent.Remarked.class),
                            Map.entry("org.trackrecord.study.remark-answered.v1", StudyEvent.RemarkAnswered.class),
                            Map.entry("org.trackrecord.study.validated.v1", StudyEvent.Validated.class),
                            Map.entry("org.trackrecord.study.opened.v1", StudyEvent.Opened.class),
                            Map.entry("org.trackrecord.study.observed.v1", StudyEvent.Observed.class),
                            Map.entry(
                                    "org.trackrecord.study.observation-corrected.v1",
                                    StudyEvent.ObservationCorrected.class),
                            Map.entry("org.trackrecord.study.measure-recorded.v1", StudyEvent.MeasureRecorded.class),
                            Map.entry("org.trackrecord.study.measure-corrected.v1", StudyEvent.MeasureCorrected.class),
                            Map.entry("org.trackrecord.study.draft-changed.v1", StudyEvent.SharedDraftChanged.class),
                            Map.entry("org.trackrecord.study.draft-changed.v2", StudyEvent.DraftChanged.class)),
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
    protected boolean bearsOnAdmission(StudyEvent event) {
        return false;
    }

    @Override
    public StoredStudies evolve(StoredStudies before, List<Revision<StudyEvent>> revisions) {
        Map<String, StudyState> states = new HashMap<>(before.studies());
        Map<String, WorkInProgress> drafts = new HashMap<>(before.drafts());
        for (Revision<StudyEvent> revision : revisions) {
            String id = revision.key().substring(revision.key().indexOf('/') + 1);
            Author by = revision.event().author();
            if (revision.data() instanceof StudyEvent.DraftChanged change) {
                WorkInProgress next = new StoredStudies(states, drafts)
                        .draft(id, change.actor())
                        .after(change, by, revision.at());
                drafts.put(next.id(), next);
            } else if (revision.data() instanceof StudyEvent.SharedDraftChanged change) {
                String owner = Objects.requireNonNullElse(by.subject(), by.name());
                WorkInProgress last = drafts.values().stream()
                        .filter(draft -> draft.study().equals(id))
                        .findAny()
                        .orElse(WorkInProgress.blank(id, owner));
                WorkInProgress next = last.after(
                        new StudyEvent.DraftChanged(owner, change.basedOn(), change.pieces()), by, revision.at());
                drafts.remove(last.id());
                drafts.put(next.id(), next);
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
