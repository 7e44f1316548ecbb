package org.trackrecord.assessment.cases;

import java.util.Optional;
import org.trackrecord.assessment.method.EnforcementAction;
import org.trackrecord.input.Message;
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
            throw Refusal.tooLarge(Message.of("too-many-statements").with("most", MAX_STATEMENTS));
        }
    }

    /** Why the case cannot take such a statement now. */
    public static Optional<Message> objection(Case known, Statement statement) {
        if (CaseMove.of(statement).from(known.stage()).isEmpty()) {
            return Optional.of(
                    known.suspended()
                            ? Message.of("case-suspended")
                            : Message.of("case-over").with("status", known.status()));
        }
        return switch (statement) {
            case PLAN, NO_PLAN ->
                unless(known.actions().contains(EnforcementAction.ENHANCEMENT_PLAN), Message.of("no-plan-due"));
            case OPINION_REQUEST -> unless(known.has(Statement.EXPLANATION), Message.of("no-explanation"));
            case OPINION -> unless(known.has(Statement.OPINION_REQUEST), Message.of("no-opinion-asked"));
            case EXPLANATION, CLOSURE -> Optional.empty();
        };
    }

    private static Optional<Message> unless(boolean allowed, Message objection) {
        return allowed ? Optional.empty() : Optional.of(objection);
    }
}
