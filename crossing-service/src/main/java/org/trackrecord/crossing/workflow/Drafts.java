package org.trackrecord.crossing.workflow;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.Draft;
import org.trackrecord.crossing.history.StoredStudies;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyLog;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.history.TextPiece;
import org.trackrecord.eventstore.view.SubmissionWriter;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;
import org.trackrecord.json.Author;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;

/** Reads and writes the work in progress on studies. A draft has its own revisions, and none is a step of its study. */
@Singleton
public class Drafts {

    /** Every replica holds them all in memory. */
    private static final long MAX_CHARACTERS_IN_ALL = 32L * SizeLimits.MEGABYTE;

    private static final int MAX_DRAFTS = 1000;

    private final Studies studies;

    Drafts(Studies studies) {
        this.studies = studies;
    }

    public List<Draft> all() {
        return studies.current().drafts().values().stream()
                .filter(Draft::exists)
                .sorted(Comparator.comparing(Draft::id))
                .toList();
    }

    /** A discarded one too, since its revision still counts. */
    public Optional<Draft> latest(String id) {
        return Optional.ofNullable(studies.current().drafts().get(Params.id(id)));
    }

    /**
     * Gives the draft's revision afterwards.
     *
     * @param json empty to discard the draft
     * @param basedOn null to keep the draft's, or else to take the study's latest revision
     */
    int write(String id, String json, @Nullable Integer basedOn, Author author, Preconditions conditions) {
        String key = StudyLog.draftKeyOf(id);
        var outcome = studies.writer().write(key, author, all -> {
            Draft last = all.drafts().getOrDefault(id, new Draft(id, 0, 0, author, Instant.EPOCH, ""));
            int latest = all.studies().getOrDefault(id, StudyState.blank(id)).revision();
            int base = Objects.requireNonNullElse(basedOn, last.exists() ? last.basedOn() : latest);
            if (last.json().equals(json) && (json.isEmpty() || base == last.basedOn())) {
                return List.of();
            }
            conditions.check(last.revision(), last.exists());
            checkRoom(all, last, json);
            List<TextPiece> pieces = json.isEmpty() ? List.of() : TextPiece.between(last.json(), json);
            return List.of(new SubmissionWriter.Change<StudyEvent>(
                    key, last.revision(), new StudyEvent.DraftChanged(base, pieces)));
        });
        Draft before = outcome.before().drafts().get(id);
        return (before == null ? 0 : before.revision()) + outcome.changes().size();
    }

    private static void checkRoom(StoredStudies all, Draft last, String json) {
        LongSummaryStatistics others = all.drafts().values().stream()
                .filter(draft -> draft.exists() && !draft.id().equals(last.id()))
                .mapToLong(draft -> draft.json().length())
                .summaryStatistics();
        if (json.length() > last.json().length()
                && (others.getCount() >= MAX_DRAFTS || others.getSum() + json.length() > MAX_CHARACTERS_IN_ALL)) {
            throw Refusal.tooLarge("There can be 1,000 drafts, of 32 MB in all. Finish or discard some.");
        }
    }
}
