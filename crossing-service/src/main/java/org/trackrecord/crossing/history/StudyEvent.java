package org.trackrecord.crossing.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.method.MeasureTaken;

/** What happens to a study. An {@code actor} is the lasting id of a person, where the event's author is their name. */
public sealed interface StudyEvent {
    /** The study was written or edited. This is the one event that holds its content. */
    record Revised(String actor, StudySummary summary, JsonNode study) implements StudyEvent {}

    record Submitted(String actor) implements StudyEvent {}

    record Returned(String actor, String reason) implements StudyEvent {}

    record Remarked(String actor, String crossing, String text) implements StudyEvent {}

    /** Takes the place of any earlier answer to the remark with this number, counted from 1. */
    record RemarkAnswered(String actor, int number, String text) implements StudyEvent {}

    /** Holds for the content of {@code studyRevision} alone. */
    record Validated(
            String actor,
            int studyRevision,
            String validatingBody,
            int methodVersion,
            @Nullable String comment) implements StudyEvent {}

    /** The line opened to passengers. */
    record Opened(LocalDate date) implements StudyEvent {}

    /** A behaviour study. */
    record Observed(String crossing, CrossingObservation observation) implements StudyEvent {}

    /** Takes the place of the behaviour study with this number, counted from 1 in the order of recording. */
    record ObservationCorrected(int number, String crossing, CrossingObservation observation) implements StudyEvent {}

    record MeasureRecorded(MeasureTaken measure) implements StudyEvent {}

    /** Takes the place of the measure with this number, counted from 1 in the order of recording. */
    record MeasureCorrected(int number, MeasureTaken measure) implements StudyEvent {}

    /**
     * One person's work in progress, under the key of the study's drafts, so it is no step of the study.
     *
     * @param basedOn the revision of the study that the work began from; 0 for a new study
     * @param pieces make the draft's JSON out of that person's draft before it. With none, the draft is discarded
     */
    record DraftChanged(String actor, int basedOn, List<TextPiece> pieces) implements StudyEvent {}

    /** From the time when a study had one draft for everybody. That draft belongs to whoever last wrote it. */
    record SharedDraftChanged(int basedOn, List<TextPiece> pieces) implements StudyEvent {}
}
