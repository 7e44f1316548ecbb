package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackrecord.assessment.cases.CaseMove.Stage;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.EnforcementAction;
import org.trackrecord.json.Author;

/**
 * An enforcement case: its history, and what that adds up to. Immutable.
 *
 * @param finding the latest result
 * @param classification the deterioration that it pursues, or what the result became if it is withdrawn
 * @param reported the class in the latest edition, below which only a reissue can take it; not assessable with none
 * @param closedOn the class that it pursued when it was last closed
 * @param current the latest statement of each kind that no later event has overtaken
 * @param history without the texts of the other statements, which would grow with use. {@link StatementTexts} has those
 */
public record Case(
        CaseEvent.Found finding,
        Classification classification,
        boolean suspended,
        Classification reported,
        Classification closedOn,
        Map<Statement, Step> current,
        List<Step> history) {
    /** One event of a case, with who and when. */
    public record Step(CaseEvent event, Author by, Instant at) {
        Step withText(String text) {
            return event instanceof CaseEvent.Stated said
                    ? new Step(
                            new CaseEvent.Stated(
                                    said.caseId(), said.position(), said.revision(), said.statement(), text),
                            by,
                            at)
                    : this;
        }
    }

    /** A case starts with a finding. */
    static Case opened(Step first) {
        CaseEvent.Found found = (CaseEvent.Found) first.event();
        return new Case(
                found,
                found.classification(),
                false,
                Classification.NOT_ASSESSABLE,
                Classification.NOT_ASSESSABLE,
                Map.of(),
                List.of(first));
    }

    Case evolve(Step step) {
        List<Step> longer = Stream.concat(history.stream(), Stream.of(step)).toList();
        if (step.event() instanceof CaseEvent.Found found) {
            return found.methodVersion() == null
                    ? FirstCaseRules.after(this, found, longer)
                    : after(found, reported, longer);
        }
        if (step.event() instanceof CaseEvent.Reported edition) {
            return edition.lacksFigures() == null
                    ? FirstCaseRules.after(this, edition, longer)
                    : after(edition.laterThan(finding), edition.classification(), longer);
        }
        return afterStatement(step, longer);
    }

    private Case after(CaseEvent.Found result, Classification edition, List<Step> longer) {
        // The first rules could suspend or withdraw a closed case. Its closure holds all the same.
        boolean closed = has(Statement.CLOSURE);
        Classification pursued = closed ? closedOn : classification;
        Stage stage = CaseMove.of(result, pursued, edition)
                .from(closed ? Stage.CLOSED : stage())
                .orElseThrow();
        Classification next =
                switch (stage) {
                    case UNDER_WAY -> graver(result.classification(), edition);
                    case SUSPENDED -> graver(pursued, edition);
                    case CLOSED -> closedOn;
                    case WITHDRAWN -> result.classification();
                };
        Map<Statement, Step> statements = statements();
        if (stage != Stage.CLOSED) {
            statements.remove(Statement.CLOSURE);
        }
        return new Case(result, next, stage == Stage.SUSPENDED, edition, closedOn, statements, longer);
    }

    private static Classification graver(Classification one, Classification other) {
        return other.isGraverThan(one) ? other : one;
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
        boolean closes = statement == Statement.CLOSURE;
        return new Case(
                finding,
                classification,
                suspended && !closes,
                reported,
                closes ? classification : closedOn,
                next,
                longer.stream()
                        .map(each -> next.containsValue(each) ? each : each.withText(""))
                        .toList());
    }

    Map<Statement, Step> statements() {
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

    /** Its steps from one revision to another, each statement with its text. */
    List<Step> steps(int from, int to, StatementTexts texts) {
        int last = to;
        while (last >= from && !lacksText(history.get(last - 1))) {
            last--;
        }
        Iterator<String> stored = last < from
                ? Collections.emptyIterator()
                : texts.of(id(), statementsUpTo(from - 1) + 1, statementsUpTo(last))
                        .iterator();
        return history.subList(from - 1, to).stream()
                .map(step -> step.event() instanceof CaseEvent.Stated && stored.hasNext()
                        ? step.withText(stored.next())
                        : step)
                .toList();
    }

    private int statementsUpTo(int revision) {
        return (int) history.stream()
                .limit(revision)
                .filter(step -> step.event() instanceof CaseEvent.Stated)
                .count();
    }

    private static boolean lacksText(Step step) {
        return step.event() instanceof CaseEvent.Stated said && said.text().isEmpty();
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

    Stage stage() {
        if (withdrawn()) {
            return Stage.WITHDRAWN;
        }
        if (suspended) {
            return Stage.SUSPENDED;
        }
        return has(Statement.CLOSURE) ? Stage.CLOSED : Stage.UNDER_WAY;
    }

    public CaseStatus status() {
        return switch (stage()) {
            case WITHDRAWN -> CaseStatus.WITHDRAWN;
            case SUSPENDED -> CaseStatus.SUSPENDED;
            case CLOSED -> CaseStatus.CLOSED;
            case UNDER_WAY ->
                !owed().isEmpty()
                        ? CaseStatus.OPEN
                        : awaitsOpinion() ? CaseStatus.OPINION_REQUESTED : CaseStatus.ANSWERED;
        };
    }

    /** Whether the Agency owes an opinion, whatever the state owes meanwhile. */
    public boolean awaitsOpinion() {
        return stage() == Stage.UNDER_WAY && has(Statement.OPINION_REQUEST) && !has(Statement.OPINION);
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
