package org.trackrecord.assessment.events;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.trackrecord.assessment.events.Reassessment.Cause;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.assessment.method.TargetsMethod;
import org.trackrecord.eventstore.log.Event;
import org.trackrecord.json.Author;
import org.trackrecord.reports.Ledger;

/**
 * Decides which classification events each submission causes, given what is already out. The events depend on nothing
 * else, their ids included, so deciding again after a crash gives exactly those that are still owed.
 */
final class ClassificationChanges {
    private final Clock clock;
    private final long resumeAt;
    private final long judgedByOldMethod;
    private final int methodVersion;
    private final Map<ResultKey, PublishedVerdicts.Last> last;
    private Assessor assessor = Assessor.of(Ledger.EMPTY);

    /** @param onRecord the position that the log of reports has now */
    ClassificationChanges(PublishedVerdicts verdicts, int methodVersion, long onRecord, Clock clock) {
        this.clock = clock;
        this.resumeAt = verdicts.position();
        // A submission that caused no event left no trace of having been judged, so all are taken to have been.
        this.judgedByOldMethod = resumeAt > 0 && verdicts.methodVersion() != methodVersion ? onRecord : resumeAt;
        this.methodVersion = methodVersion;
        this.last = new HashMap<>(verdicts.last());
    }

    /** Takes every submission in order, from the first, with the ledger that it left. Empty for one that is done. */
    Optional<Reassessment> reassess(Cause cause, Supplier<Ledger> ledger) {
        if (cause.position() < resumeAt) {
            return Optional.empty();
        }
        Assessor before = assessor;
        assessor = before.next(ledger.get());
        if (cause.position() > judgedByOldMethod) {
            return Optional.of(Reassessment.of(cause, assessor, assessor.possiblyChangedSince(before), false));
        }
        // This submission's events are out. Whatever differs from them now, the method itself has changed.
        SortedSet<ResultKey> all = new TreeSet<>(last.keySet());
        all.addAll(assessor.keys());
        Cause method = new Cause(
                cause.position(),
                cause.submission(),
                clock.instant(),
                Author.named(TargetsMethod.asAuthor(methodVersion)),
                List.of());
        return Optional.of(Reassessment.of(method, assessor, all, true));
    }

    List<Event<ClassificationEvent>> after(Reassessment reassessment) {
        List<Event<ClassificationEvent>> events = new ArrayList<>();
        for (ResultKey key : reassessment.results().keySet()) {
            // A result that its set no longer covers is announced too, so that no subscriber keeps its last class.
            Result result =
                    reassessment.result(key).orElseGet(() -> Result.withoutLastSteps(key, null, List.of(), List.of()));
            PublishedVerdicts.Last previous =
                    last.getOrDefault(key, new PublishedVerdicts.Last(0, ClassificationEvent.Verdict.NONE));
            ClassificationEvent.Verdict verdict = ClassificationEvent.Verdict.of(result);
            if (!verdict.equals(previous.verdict())) {
                last.put(key, new PublishedVerdicts.Last(previous.revision() + 1, verdict));
                events.add(event(result, previous, reassessment));
            }
        }
        return events;
    }

    private Event<ClassificationEvent> event(Result r, PublishedVerdicts.Last previous, Reassessment reassessment) {
        Cause cause = reassessment.cause();
        String name = r.key().path();
        String id = cause.eventId(name, previous.revision() + 1);
        ClassificationEvent data = new ClassificationEvent(
                r,
                previous.revision() == 0 ? null : previous.verdict().classification(),
                reassessment.assessor().isBinding(r.key()),
                cause.position(),
                methodVersion,
                reassessment.correction());
        return new Event<>(id, "assessments/" + name, cause.at(), cause.author(), id, 1, 1, previous.revision(), data);
    }
}
