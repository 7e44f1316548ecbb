package org.trackrecord.crossing.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.method.MeasureTaken;
import org.trackrecord.crossing.method.RecordedObservation;
import org.trackrecord.eventstore.view.DocumentType;
import org.trackrecord.eventstore.view.InCollection;
import org.trackrecord.input.SizeLimits;

/** Where each study stands, its current content, and its drafts. */
public final class StudyDocuments {
    /** A document takes many times its size in a standalone installation's memory. Larger content stays in the log. */
    public static final int MAX_CONTENT_BYTES = SizeLimits.MEGABYTE;

    @InCollection("studies")
    public record StudyDocument(
            String id,
            int revision,
            StudyStatus status,
            StudySummary summary,
            List<String> authors,
            @Nullable Validation lastValidation,
            @Nullable LocalDate openedOn,
            Map<String, CrossingObservation> observations,
            List<RecordedObservation> behaviourStudies,
            List<MeasureTaken> measures,
            List<Remark> remarks,
            List<HistoryEntry> history,
            Map<Integer, Long> offsets) {

        static StudyDocument of(StudyState s) {
            return new StudyDocument(
                    s.id(),
                    s.revision(),
                    s.status(),
                    s.latest().summary(),
                    List.copyOf(s.authors()),
                    s.lastValidation(),
                    s.openedOn(),
                    s.observations(),
                    s.behaviourStudies(),
                    s.measures(),
                    s.remarks(),
                    s.history(),
                    s.offsets());
        }
    }

    @InCollection("study_contents")
    public record ContentDocument(String id, int studyRevision, JsonNode study) {}

    private StudyDocuments() {}

    /** @param contentsBytes how much content the database has room for */
    public static List<DocumentType<StoredStudies, ?, ?>> types(
            Function<StudyState, JsonNode> currentContent, long contentsBytes) {
        return List.of(
                new DocumentType<StoredStudies, StudyState, StudyDocument>(
                        StudyDocument.class,
                        List.of("status"),
                        StoredStudies::studies,
                        (all, state) -> StudyDocument.of(state)),
                new DocumentType<StoredStudies, WorkInProgress, WorkInProgress>(
                        WorkInProgress.class, List.of(), StoredStudies::drafts, (all, draft) -> draft),
                new DocumentType<>(
                        ContentDocument.class,
                        List.of(),
                        all -> withContent(all, contentsBytes),
                        (all, state) -> new ContentDocument(
                                state.id(), state.latest().studyRevision(), currentContent.apply(state))));
    }

    /** The studies that were changed last, as many as there is room for. The others are read from the log. */
    static Map<String, StudyState> withContent(StoredStudies all, long room) {
        List<StudyState> latestFirst = all.studies().values().stream()
                .filter(state -> state.latest().summary().bytes() <= MAX_CONTENT_BYTES)
                .sorted(Comparator.comparing(
                                (StudyState state) -> state.latest().at())
                        .reversed()
                        .thenComparing(StudyState::id))
                .toList();
        Map<String, StudyState> kept = new HashMap<>();
        long bytes = 0;
        for (StudyState state : latestFirst) {
            bytes += state.latest().summary().bytes();
            if (bytes > room) {
                break;
            }
            kept.put(state.id(), state);
        }
        return kept;
    }
}
