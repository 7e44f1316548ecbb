package org.trackrecord.assessment.cases;

import java.util.Optional;
import org.trackrecord.assessment.method.EnforcementAction;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.signin.Roles;

/** When a case takes a new statement (article 5). The fold knows none of this, so stored statements always stand. */
public final class StatementRules {
    private static final int MAX_STATEMENTS = 100;

    /** The role whose statement it is. An authority must also be that of the case's state. */
    public static String role(Statement statement) {
        return switch (statement) {
            case EXPLANATION, PLAN, NO_PLAN -> Roles.AUTHORITY;
            case OPINION_REQUEST, CLOSURE -> Roles.COMMISSION;
            case OPINION -> Roles.AGENCY;
        };
    }

    static void check(Case known, Statement statement) {
        objection(known, statement).ifPresent(objection -> {
            throw Refusal.conflict(objection);
        });
        if (known.count(CaseEvent.Stated.class) >= MAX_STATEMENTS && statement != Statement.CLOSURE) {
            throw Refusal.tooLarge("A case takes " + MAX_STATEMENTS + " statements.");
        }
    }

    /** Why the case cannot take such a statement now. */
    public static Optional<String> objection(Case known, Statement statement) {
        if (CaseMove.of(statement).from(known.stage()).isEmpty()) {
            return Optional.of(
                    known.suspended()
                            ? "The case is suspended until the figures that its result lacks are reported."
                            : "The case is " + known.status() + ".");
        }
        return switch (statement) {
            case PLAN, NO_PLAN ->
                unless(
                        known.actions().contains(EnforcementAction.ENHANCEMENT_PLAN),
                        "Only a probable deterioration calls for a safety enhancement plan (article 5 b).");
            case OPINION_REQUEST ->
                unless(
                        known.has(Statement.EXPLANATION),
                        "An opinion evaluates the state's explanation, and there is none yet.");
            case OPINION ->
                unless(known.has(Statement.OPINION_REQUEST), "The Commission has not asked for an opinion.");
            case EXPLANATION, CLOSURE -> Optional.empty();
        };
    }

    private static Optional<String> unless(boolean allowed, String objection) {
        return allowed ? Optional.empty() : Optional.of(objection);
    }
}
