package org.trackrecord.assessment.cases;

import static org.trackrecord.assessment.cases.CaseMove.Stage.CLOSED;
import static org.trackrecord.assessment.cases.CaseMove.Stage.SUSPENDED;
import static org.trackrecord.assessment.cases.CaseMove.Stage.UNDER_WAY;
import static org.trackrecord.assessment.cases.CaseMove.Stage.WITHDRAWN;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Classification;

/** The life cycle of a case (article 5): where each move leads from each stage. Null is a move that cannot be made. */
enum CaseMove {
    // spotless:off
    //                  From:  UNDER_WAY  SUSPENDED  CLOSED     WITHDRAWN
    /** The result calls for an action that was not due. */
    GRAVER(                    UNDER_WAY, UNDER_WAY, UNDER_WAY, UNDER_WAY),
    /** The result is milder than the case or the latest edition, and lacks figures. */
    FIGURES_LACKING(           SUSPENDED, SUSPENDED, CLOSED,    SUSPENDED),
    /** The result or the latest edition finds a deterioration. */
    DETERIORATES(              UNDER_WAY, UNDER_WAY, CLOSED,    UNDER_WAY),
    /** Neither does. */
    CLEARED(                   WITHDRAWN, WITHDRAWN, CLOSED,    WITHDRAWN),
    /** Any statement but the closure. */
    STATEMENT(                 UNDER_WAY, null,      null,      null),
    CLOSURE(                   CLOSED,    CLOSED,    null,      null);
    // spotless:on

    /** Under way, the statements on file tell whose turn it is. */
    enum Stage {
        UNDER_WAY,
        SUSPENDED,
        CLOSED,
        WITHDRAWN
    }

    private final Stage fromUnderWay;
    private final @Nullable Stage fromSuspended;
    private final @Nullable Stage fromClosed;
    private final @Nullable Stage fromWithdrawn;

    CaseMove(
            Stage fromUnderWay,
            @Nullable Stage fromSuspended,
            @Nullable Stage fromClosed,
            @Nullable Stage fromWithdrawn) {
        this.fromUnderWay = fromUnderWay;
        this.fromSuspended = fromSuspended;
        this.fromClosed = fromClosed;
        this.fromWithdrawn = fromWithdrawn;
    }

    static CaseMove of(Statement statement) {
        return statement == Statement.CLOSURE ? CLOSURE : STATEMENT;
    }

    /** The first that fits. */
    static CaseMove of(CaseEvent.Found result, Classification pursued, Classification edition) {
        Classification found = result.classification();
        if (found.isGraverThan(pursued)) {
            return GRAVER;
        }
        if (result.lacksFigures() && (pursued.isGraverThan(found) || edition.isGraverThan(found))) {
            return FIGURES_LACKING;
        }
        return found.deteriorates() || edition.deteriorates() ? DETERIORATES : CLEARED;
    }

    Optional<Stage> from(Stage stage) {
        return Optional.ofNullable(
                switch (stage) {
                    case UNDER_WAY -> fromUnderWay;
                    case SUSPENDED -> fromSuspended;
                    case CLOSED -> fromClosed;
                    case WITHDRAWN -> fromWithdrawn;
                });
    }
}
