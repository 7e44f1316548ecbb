package org.trackrecord.crossing.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.HistoryEntry;
import org.trackrecord.crossing.history.StoredStudies;
import org.trackrecord.crossing.history.StudyDocuments;
import org.trackrecord.crossing.history.StudyDocuments.ContentDocument;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.history.StudyLog;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.method.LineChecks;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.SubmissionWriter;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Author;
import org.trackrecord.web.Etags;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;

/** Reads and writes studies: the one way to {@code trackrecord.studies}. */
@Startup
@Singleton
public class Studies {
    private final View<StudyEvent, StoredStudies> view;
    private final SubmissionWriter<StudyEvent, StoredStudies> writer;
    private final WorkloadLimiter workload;
    private final Clock clock;

    Studies(
            EventStore events,
            WorkloadLimiter workload,
            Clock clock,
            @ConfigProperty(name = "trackrecord.study-contents-bytes") OptionalLong contentsBytes) {
        this.clock = clock;
        view = events.startView(
                "studies",
                new StudyLog(),
                StudyDocuments.types(state -> content(state, state.latest()), contentsBytes.orElse(Long.MAX_VALUE)));
        writer = new SubmissionWriter<>(view);
        this.workload = workload;
    }

    public List<StudyState> all() {
        return current().studies().values().stream()
                .sorted(Comparator.comparing(StudyState::id))
                .toList();
    }

    public StudyState get(String id) {
        return Optional.ofNullable(current().studies().get(Params.id(id)))
                .orElseThrow(() -> Refusal.notFound(Message.of("no-such-study").with("id", id)));
    }

    StoredStudies current() {
        return view.current().state();
    }

    /**
     * Whether an open line complies with what has been observed; null until something has been. The caller holds the turn.
     */
    public @Nullable Boolean compliantAsObserved(StudyState state) {
        return state.behaviourStudies().isEmpty()
                ? null
                : LineChecks.complies(StudyJson.read(content(state, state.inService())), state.behaviourStudies());
    }

    /** What a write of one step answers. */
    RestResponse<StudyOverview> answer(StudyState state) {
        return Etags.ok(overview(state), state.revision());
    }

    public StudyOverview overview(StudyState state) {
        int bytes = state.behaviourStudies().isEmpty()
                ? 0
                : state.inService().summary().bytes();
        return StudyOverview.of(state, workload.withSize(bytes, () -> compliantAsObserved(state)));
    }

    /** Works on the content that stood at a revision, once a study of its size has its turn. */
    public <T> T withContent(StudyState state, HistoryEntry entry, Function<JsonNode, T> work) {
        return workload.withSize(entry.summary().bytes(), () -> work.apply(content(state, entry)));
    }

    /** The content that stood at a revision, as {@link StudyJson} reads it. */
    public JsonNode content(StudyState state, HistoryEntry entry) {
        boolean stored = entry.studyRevision() == state.latest().studyRevision()
                && entry.summary().bytes() <= StudyDocuments.MAX_CONTENT_BYTES;
        Optional<ContentDocument> document =
                stored ? view.document(ContentDocument.class, state.id()) : Optional.empty();
        return document.map(ContentDocument::study)
                .filter(entry.summary()::describes)
                .orElseGet(() -> ((StudyEvent.Revised) logged(state, entry.studyRevision())).study());
    }

    /** One of the steps that a study has had. */
    public HistoryEntry entry(StudyState state, int revision) {
        return history(state, revision, revision).get(0);
    }

    /** Its steps from one revision to another. If any is too old to be kept, the log is folded again up to the last. */
    public List<HistoryEntry> history(StudyState state, int from, int to) {
        List<HistoryEntry> kept = state.history().stream()
                .filter(entry -> entry.revision() >= from && entry.revision() <= to)
                .toList();
        if (kept.size() > to - from) {
            return kept;
        }
        StudyState[] then = {StudyState.blank(state.id())};
        List<HistoryEntry> all = view.history().revisions(StudyLog.keyOf(state.id()), 1, to, revision -> {
            then[0] = then[0].after(revision.data(), revision.event().author(), revision.at());
            return then[0].latest();
        });
        return all.subList(from - 1, to);
    }

    private StudyEvent logged(StudyState state, int revision) {
        String key = StudyLog.keyOf(state.id());
        Long offset = state.offsets().get(revision);
        return offset != null
                ? view.history().event(key, revision, offset).data()
                : view.history()
                        .revisions(key, revision, revision, Revision::data)
                        .get(0);
    }

    /**
     * Writes what a rule of {@link StudyDecisions} decides, and gives the state as that left it. Where there is nothing
     * to change, {@code If-Match} does not matter, so a retry is safe.
     */
    public StudyState write(
            String id, Author author, Preconditions conditions, Function<StudyState, Optional<StudyEvent>> rule) {
        String key = StudyLog.keyOf(id);
        Decided decided = append(key, author, conditions, all -> {
            StudyState state = all.study(id);
            Optional<StudyEvent> event = rule.apply(state);
            if (event.orElse(null) instanceof StudyEvent.Observed observed) {
                conditions.checkPart(state.revision(), state.observations().containsKey(observed.crossing()));
            } else if (event.orElse(null) instanceof StudyEvent.RemarkAnswered answered) {
                conditions.checkPart(
                        state.revision(),
                        state.remarks().get(answered.number() - 1).answer() != null);
            } else if (event.orElse(null) instanceof StudyEvent.MeasureRecorded
                    || event.orElse(null) instanceof StudyEvent.Remarked) {
                conditions.checkPart(state.revision(), false);
            } else if (event.isPresent()) {
                conditions.check(state.revision(), state.revision() > 0);
            }
            event.ifPresent(data -> InstallationLimits.check(all, state.after(data, author, clock.instant())));
            return event.map(data -> new SubmissionWriter.Change<>(key, state.revision(), data));
        });
        StudyState before = decided.before().study(id);
        if (decided.event() == null) {
            return before;
        }
        // The view may already hold a later write, whose revision must not become this writer's ETag.
        Instant at = conditions.dryRun()
                ? clock.instant()
                : entry(view.snapshot().state().study(id), before.revision() + 1)
                        .at();
        return before.after(decided.event(), author, at);
    }

    /** @param event null if there was nothing to change */
    record Decided(StoredStudies before, @Nullable StudyEvent event) {}

    /** Every write of this service ends here. A dry run is the same decision, not appended. */
    Decided append(
            String key,
            Author author,
            Preconditions conditions,
            Function<StoredStudies, Optional<SubmissionWriter.Change<StudyEvent>>> decide) {

        var outcome = writer.write(
                key,
                author,
                conditions.dryRun(),
                all -> decide.apply(all).stream().toList());
        return new Decided(
                outcome.before(),
                outcome.changes().isEmpty() ? null : outcome.changes().get(0).event());
    }
}
