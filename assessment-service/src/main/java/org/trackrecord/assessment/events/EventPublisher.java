package org.trackrecord.assessment.events;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseFoldRules;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.events.Reassessment.Cause;
import org.trackrecord.assessment.method.TargetsMethod;
import org.trackrecord.eventstore.log.Checkpoint;
import org.trackrecord.eventstore.log.Fold;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.LogFollower;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.LostEvents;
import org.trackrecord.eventstore.log.NewRecord;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.log.Sink;
import org.trackrecord.eventstore.log.UnreadableEvent;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.events.LedgerFoldRules;

/**
 * The one writer of classification events and of the findings that open and withdraw cases. It keeps no state of its
 * own: on taking over it fences its predecessor, learns from the topics what is already out, and
 * folds the reports from there. The events of a submission go out in one transaction.
 */
@Startup
@Singleton
public class EventPublisher {
    private static final int COMMIT_EVERY = 2000;

    private static final List<Log<?>> LOGS = List.of(LedgerFoldRules.LOG, ClassificationEvent.LOG, CaseFoldRules.LOG);

    private final EventStore events;
    private final LogStore logs;
    private final Clock clock;
    private final Counter published;
    private final UnpublishedSubmissions unpublished = new UnpublishedSubmissions();
    private boolean watching;

    public EventPublisher(EventStore events, LogStore logs, MeterRegistry meters, Clock clock) {
        this.clock = clock;
        this.events = events;
        this.logs = logs;
        this.published = meters.counter("trackrecord.events.published");
        Gauge.builder(
                        "trackrecord.unpublished.age",
                        () -> unpublished.ageOfTheOldest(clock.instant()).toMillis() / 1000.0)
                .baseUnit("seconds")
                .description("How long the oldest submission has waited for its classification events")
                .register(meters);
        events.follow(CaseStore.PUBLISHER, LedgerFoldRules.LOG, this::takeOver);
    }

    /** On a log that has lost events it would announce results again, or announce false ones. */
    private boolean mayPublish() {
        return logs.elected()
                && LOGS.stream()
                        .allMatch(
                                log -> events.viewOf(log).filter(View::isWhole).isPresent());
    }

    /** The view tells of new submissions, since a publisher that is stuck would not. */
    private void watch(View<?, ?> reports) {
        Runnable note = () -> {
            Checkpoint end = reports.snapshot().checkpoints().get(0);
            unpublished.accepted(end.position(), Instant.ofEpochMilli(end.time()));
        };
        if (!watching) {
            watching = true;
            reports.onChange(note);
            note.run();
        }
        if (!logs.elected()) {
            unpublished.answeredUpTo(reports.snapshot().position());
        }
    }

    private Optional<Sink> takeOver() {
        events.viewOf(LedgerFoldRules.LOG).filter(View::isWhole).ifPresent(this::watch);
        if (!mayPublish()) {
            return Optional.empty();
        }
        // After an outage, a view has to look at its log again before it can vouch for it.
        LOGS.forEach(log -> events.viewOf(log).ifPresent(View::latest));
        LogStore.Writer writer =
                logs.takeOver("trackrecord-publisher", List.of(ClassificationEvent.LOG, CaseFoldRules.LOG));
        try {
            return Optional.of(new Term(writer, whole(new PublishedVerdicts.Rules()), whole(new CaseFoldRules())));
        } catch (RuntimeException | Error e) {
            writer.close();
            throw e;
        }
    }

    private <E, S> S whole(FoldRules<E, S> rules) {
        Fold<E, S> fold = new Fold<>(rules, submission -> {});
        try (LogStore.Reader reader = logs.reader()) {
            LogFollower.read(reader, () -> fold, logs.ends(rules.log), left -> {});
        }
        return fold.state();
    }

    /** One spell as the publisher. A failure ends it, since what is out is then no longer known. */
    private final class Term implements Sink {
        private final LogStore.Writer writer;
        private final ClassificationChanges classifications;
        private final CaseChanges cases;
        private final Fold<LedgerEvent, Ledger> reports = new Fold<>(new LedgerFoldRules(), this::decide);
        private final List<NewRecord> owed = new ArrayList<>();
        private final long answered;
        private boolean failed;

        Term(LogStore.Writer writer, PublishedVerdicts verdicts, CaseBook book) {
            this.writer = writer;
            answered = Math.max(verdicts.position(), book.position());
            cases = new CaseChanges(book);
            long onRecord =
                    events.viewOf(LedgerFoldRules.LOG).orElseThrow().snapshot().position();
            classifications = new ClassificationChanges(verdicts, TargetsMethod.VERSION, onRecord, clock);
        }

        private void decide(List<Revision<LedgerEvent>> submission) {
            Revision<LedgerEvent> first = submission.get(0);
            Cause cause = new Cause(
                    first.position(),
                    first.event().submission(),
                    first.at(),
                    first.event().author(),
                    submission.stream().map(Revision::key).toList());
            classifications.reassess(cause, reports::state).ifPresent(reassessment -> {
                classifications.after(reassessment).forEach(event -> owed.add(ClassificationEvent.LOG.record(event)));
                cases.after(reassessment).forEach(event -> owed.add(CaseFoldRules.LOG.record(event)));
            });
        }

        @Override
        public Fold<?, ?> fold() {
            return reports;
        }

        @Override
        public boolean full() {
            return owed.size() >= COMMIT_EVERY;
        }

        @Override
        public boolean flush() {
            if (!valid()) {
                return false;
            }
            if (!owed.isEmpty()) {
                writer.commit(owed);
                published.increment(owed.size());
                owed.clear();
            }
            unpublished.answeredUpTo(reports.position());
            return true;
        }

        @Override
        public boolean valid() {
            return !failed && mayPublish();
        }

        @Override
        public void logReplaced() {
            events.viewOf(LedgerFoldRules.LOG).ifPresent(View::doubtLog);
        }

        @Override
        public void caughtUp() {
            if (reports.position() < answered) {
                throw new LostEvents(
                        LedgerFoldRules.LOG.topic(),
                        "it ends at position %d, and events are out for position %d"
                                .formatted(reports.position(), answered));
            }
        }

        /** A report that is unreadable or lost changes nothing that is out, so the term goes on and waits for it. */
        @Override
        public void failed(Throwable cause) {
            failed |= !(cause instanceof UnreadableEvent || cause instanceof LostEvents);
        }

        @Override
        public void close() {
            writer.close();
        }
    }
}
