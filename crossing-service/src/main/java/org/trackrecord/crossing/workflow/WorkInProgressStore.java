package org.trackrecord.crossing.workflow;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.StoredStudies;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyLog;
import org.trackrecord.crossing.history.TextPiece;
import org.trackrecord.crossing.history.WorkInProgress;
import org.trackrecord.eventstore.view.SubmissionWriter;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Caller;

/** Reads and writes each person's work in progress. A draft has its own revisions, and none is a step of its study. */
@Singleton
public class WorkInProgressStore {

    /** Every replica holds them all in memory. */
    private static final long MAX_CHARACTERS_IN_ALL = 32L * SizeLimits.MEGABYTE;

    private static final int MAX_DRAFTS = 1000;

    private final Studies studies;

    WorkInProgressStore(Studies studies) {
        this.studies = studies;
    }

    public List<WorkInProgress> of(String owner) {
        return studies.current().drafts().values().stream()
                .filter(draft -> draft.exists() && draft.owner().equals(owner))
                .sorted(Comparator.comparing(WorkInProgress::id))
                .toList();
    }

    /** A blank or a discarded one too. */
    public WorkInProgress latest(String id, String owner) {
        return studies.current().draft(Params.id(id), owner);
    }

    /**
     * Gives the draft's revision afterwards.
     *
     * @param json empty to discard the draft
     * @param basedOn null to keep the draft's, or else to take the study's latest revision
     */
    int write(String id, String json, @Nullable Integer basedOn, Caller caller, Preconditions conditions) {
        String key = StudyLog.draftKeyOf(id);
        Studies.Decided decided = studies.append(key, caller.author(), conditions, all -> {
            WorkInProgress last = all.draft(id, caller.id());
            Optional<StudyEvent> event = decide(all, last, json, basedOn);
            event.ifPresent(change -> conditions.check(last.revision(), last.exists()));
            return event.map(change -> new SubmissionWriter.Change<>(key, all.revisionOfDrafts(id), change));
        });
        return decided.before().draft(id, caller.id()).revision() + (decided.event() == null ? 0 : 1);
    }

    private static Optional<StudyEvent> decide(
            StoredStudies all, WorkInProgress last, String json, @Nullable Integer basedOn) {
        int latest = all.study(last.study()).revision();

        int base = Objects.requireNonNullElse(basedOn, last.exists() ? last.basedOn() : latest);
        if (last.json().equals(json) && (json.isEmpty() || base == last.basedOn())) {
            return Optional.empty();
        }
        checkRoom(all, last, json);
        List<TextPiece> pieces = json.isEmpty() ? List.of() : TextPiece.between(last.json(), json);
        return Optional.of(new StudyEvent.DraftChanged(last.owner(), base, pieces));
    }

    private static void checkRoom(StoredStudies all, WorkInProgress last, String json) {
        LongSummaryStatistics others = all.drafts().values().stream()
                .filter(draft -> draft.exists() && !draft.id().equals(last.id()))
                .mapToLong(draft -> draft.json().length())
                .summaryStatistics();
        if (json.length() > last.json().length()
                && (others.getCount() >= MAX_DRAFTS || others.getSum() + json.length() > MAX_CHARACTERS_IN_ALL)) {
            throw Refusal.tooLarge(Message.of("too-many-study-drafts"));
        }
    }
}
