package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.DataRequests;
import org.trackrecord.assessment.method.EnforcementAction;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;

/**
 * A case as the API shows it.
 *
 * @param classification the deterioration that it pursues, or what the result became if it is withdrawn
 * @param actions what article 5 asks for that class
 * @param owed those of them that the state has yet to take
 * @param correction the step after which the live result is milder than what the case pursued; null while it is not
 * @param missing what the state must report to end a suspension
 */
public record CaseFile(
        String id,
        int year,
        String state,
        Category category,
        CaseStatus status,
        Classification classification,
        List<EnforcementAction> actions,
        List<EnforcementAction> owed,
        int revision,
        @Nullable Item correction,
        List<DataRequests.Figures> missing,
        List<Item> history) {

    /**
     * One step of its history.
     *
     * @param kind for a statement its kind, with a text. Any other has a classification, and is opened, reclassified,
     *     suspended, resumed, corrected, confirmed, reported, withdrawn or reopened
     * @param edition the version, if the step is the issue of an edition
     * @param subjects what the submission behind a finding wrote
     */
    public record Item(
            int revision,
            String kind,
            @Flattened Author by,
            Instant at,
            long position,
            @Nullable String set,
            @Nullable Classification classification,
            @Nullable String text,
            @Nullable Integer edition,
            List<String> subjects) {}

    public static CaseFile of(Case known, Assessor assessor, StatementTexts texts) {
        List<Item> history = new ArrayList<>();
        Item finding = null;
        Case before = null;
        for (Case.Step step : known.steps(1, known.revision(), texts)) {
            Case after = before == null ? Case.opened(step) : before.evolve(step);
            Item item = item(step, before, after);
            finding = before == null || !before.finding().equals(after.finding()) ? item : finding;
            history.add(item);
            before = after;
        }
        CaseId id = known.id();
        return new CaseFile(
                id.toString(),
                id.year(),
                id.state(),
                id.category(),
                known.status(),
                known.classification(),
                known.actions(),
                known.owed(),
                known.revision(),
                known.finding().deteriorates() && known.finding().classification() == known.classification()
                        ? null
                        : finding,
                missing(known, assessor),
                history);
    }

    /** Whether it goes on by an edition alone, since the live result is milder. */
    public boolean corrected() {
        return correction != null
                && status != CaseStatus.WITHDRAWN
                && status != CaseStatus.SUSPENDED
                && status != CaseStatus.CLOSED;
    }

    public static List<DataRequests.Figures> missing(Case known, Assessor assessor) {
        CaseId id = known.id();
        return assessor.bindingSet(id.year())
                .filter(set -> known.suspended())
                .map(set -> assessor.requests(set, new ResultKey(set.id(), id.year(), id.state(), id.category()))
                        .figures())
                .orElse(List.of());
    }

    private static Item item(Case.Step step, @Nullable Case before, Case after) {
        long position = step.event().position();
        int revision = after.revision();
        if (step.event() instanceof CaseEvent.Stated stated) {
            return new Item(
                    revision,
                    stated.statement().toString(),
                    step.by(),
                    step.at(),
                    position,
                    null,
                    null,
                    stated.text(),
                    null,
                    List.of());
        }
        String kind = before == null ? "opened" : kind(step.event(), before, after);
        if (step.event() instanceof CaseEvent.Reported said) {
            return new Item(
                    revision,
                    kind,
                    step.by(),
                    step.at(),
                    position,
                    said.set(),
                    said.classification(),
                    null,
                    said.version(),
                    List.of());
        }
        CaseEvent.Found found = after.finding();
        List<String> subjects = Objects.requireNonNullElse(found.subjects(), List.of());
        return new Item(
                revision,
                kind,
                step.by(),
                step.at(),
                position,
                found.set(),
                found.classification(),
                null,
                null,
                subjects);
    }

    private static String kind(CaseEvent event, Case before, Case after) {
        if (after.withdrawn() != before.withdrawn()) {
            return after.withdrawn() ? "withdrawn" : "reopened";
        }
        if (event instanceof CaseEvent.Reported) {
            return "reported";
        }
        if (after.suspended()) {
            return "suspended";
        }
        CaseEvent.Found found = after.finding();
        if (!found.deteriorates() || found.classification() != after.classification()) {
            return "corrected";
        }
        if (found.methodVersion() == null) {
            return before.finding().deteriorates() ? "reclassified" : "resumed";
        }
        if (before.suspended()) {
            return "resumed";
        }
        return before.classification() == after.classification() ? "confirmed" : "reclassified";
    }
}
