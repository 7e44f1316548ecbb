package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.EnforcementAction;
import org.trackrecord.json.Author;

/**
 * An enforcement case: its history, and what that adds up to. Immutable.
 *
 * @param finding the latest
 * @param classification the deterioration that it pursues, or what the result became if it is withdrawn
 * @param reported whether the latest edition finds a deterioration, which then only a reissue can withdraw
 * @param current the latest statement of each kind that no later event has overtaken
 */
public record Case(
        CaseEvent.Found finding,
        Classification classification,
        boolean suspended,
        boolean reported,
        Map<Statement, Step> current,
        List<Step> history) {
    /** One event of a case, with who and when. */
    public record Step(CaseEvent event, Author by, Instant at) {}

    /** A case starts with a finding. */
    static Case opened(Step first) {
        CaseEvent.Found found = (CaseEvent.Found) first.event();
        return new Case(found, found.classification(), false, false, Map.of(), List.of(first));
    }

    Case evolve(Step step) {
        List<Step> longer = Stream.concat(history.stream(), Stream.of(step)).toList();
        if (step.event() instanceof CaseEvent.Found found) {
            return after(found, longer);
        }
        return step.event() instanceof CaseEvent.Reported edition
                ? after(edition, longer)
                : afterStatement(step, longer);
    }

    private Case after(CaseEvent.Found found, List<Step> longer) {
        Map<Statement, Step> next = statements();
        // The Commission closed the case on the actions then due. One that was not reopens it.
        if (!actions().containsAll(found.classification().actions())) {
            next.remove(Statement.CLOSURE);
        }
        boolean suspends = Boolean.TRUE.equals(found.suspends()) && !withdrawn();
        boolean stands = !found.deteriorates() && (suspends || reported);
        return new Case(found, stands ? classification : found.classification(), suspends, reported, next, longer);
    }

    private Case after(CaseEvent.Reported edition, List<Step> longer) {
        boolean finds = edition.classification().deteriorates();
        if (finding.deteriorates() || suspended) {
            return new Case(finding, classification, suspended, finds, current, longer);
        }
        // A correction can withdraw the case while the edition is being made. The edition then brings it back.
        boolean lacksFigures = finds && withdrawn() && Boolean.TRUE.equals(finding.suspends());
        return new Case(
                finding,
                finds ? edition.classification() : finding.classification(),
                lacksFigures,
                finds,
                current,
                longer);
    }

    private Case afterStatement(Step step, List<Step> longer) {
        Statement statement = ((CaseEvent.Stated) step.event()).statement();
        Map<Statement, Step> next = statements();
        next.put(statement, step);
        switch (statement) {
            case PLAN -> next.remove(Statement.NO_PLAN);
            case NO_PLAN -> next.remove(Statement.PLAN);
            case OPINION_REQUEST -> next.remove(Statement.OPINION);
            default -> {}
        }
        return new Case(finding, classification, suspended && statement != Statement.CLOSURE, reported, next, longer);
    }

    private Map<Statement, Step> statements() {
        Map<Statement, Step> copy = new EnumMap<>(Statement.class);
        copy.putAll(current);
        return copy;
    }

    /** The case as it stood while its steps met a condition; empty if it had not been opened. */
    Optional<Case> upTo(Predicate<Step> happened) {
        Case then = null;
        for (Step step : history.stream().takeWhile(happened).toList()) {
            then = then == null ? opened(step) : then.evolve(step);
        }
        return Optional.ofNullable(then);
    }

    public CaseId id() {
        return finding.caseId();
    }

    public int revision() {
        return history.size();
    }

    /** How many of its steps are of one kind. */
    public int count(Class<? extends CaseEvent> kind) {
        return (int) history.stream().map(Step::event).filter(kind::isInstance).count();
    }

    public List<EnforcementAction> actions() {
        return classification().actions();
    }

    /** The actions that the state has yet to take. */
    public List<EnforcementAction> owed() {
        return suspended || has(Statement.CLOSURE)
                ? List.of()
                : actions().stream().filter(action -> !taken(action)).toList();
    }

    public CaseStatus status() {
        if (withdrawn()) {
            return CaseStatus.WITHDRAWN;
        }
        if (suspended) {
            return CaseStatus.SUSPENDED;
        }
        if (has(Statement.CLOSURE)) {
            return CaseStatus.CLOSED;
        }
        if (!owed().isEmpty()) {
            return CaseStatus.OPEN;
        }
        return has(Statement.OPINION_REQUEST) && !has(Statement.OPINION)
                ? CaseStatus.OPINION_REQUESTED
                : CaseStatus.ANSWERED;
    }

    /** The text that stands for a kind of statement. */
    public Optional<String> text(Statement statement) {
        return Optional.ofNullable(current.get(statement)).map(step -> ((CaseEvent.Stated) step.event()).text());
    }

    boolean withdrawn() {
        return !classification.deteriorates();
    }

    private boolean taken(EnforcementAction action) {
        return switch (action) {
            case EXPLAIN_CAUSES -> has(Statement.EXPLANATION);
            case ENHANCEMENT_PLAN -> has(Statement.PLAN) || has(Statement.NO_PLAN);
        };
    }

    boolean has(Statement statement) {
        return current.containsKey(statement);
    }
}
