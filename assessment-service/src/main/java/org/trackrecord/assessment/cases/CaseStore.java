package org.trackrecord.assessment.cases;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Moment;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.eventstore.log.ThreadsAndTime;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.LogHistory;
import org.trackrecord.eventstore.view.SubmissionWriter;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Author;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;

/** Reads and writes the log of cases and editions. */
@Startup
@Singleton
public class CaseStore {

    /** The consumer that writes the findings. */
    public static final String PUBLISHER = "publisher";

    private static final Duration PUBLISHER_POLL = Duration.ofMillis(10);

    private final EventStore events;
    private final LogStore logs;
    private final ThreadsAndTime runtime;
    private final View<CaseLogEvent, CaseBook> view;
    private final SubmissionWriter<CaseLogEvent, CaseBook> writer;
    private final AssessorProvider assessors;

    private final Clock clock;
    private final StatementTexts texts = StatementTexts.in(this::history);

    CaseStore(EventStore events, LogStore logs, ThreadsAndTime runtime, AssessorProvider assessors, Clock clock) {
        this.events = events;
        this.logs = logs;
        this.runtime = runtime;
        this.clock = clock;
        this.view = events.startView("cases", new CaseFoldRules(), CaseDocuments.types(texts), StatementTexts::holds);
        this.writer = new SubmissionWriter<>(view);
        this.assessors = assessors;
        logs.abortLeftovers(CaseFoldRules.LOG);
    }

    /** Every case, by year, state and category. */
    public List<Case> all(AsOfParams when) {
        CaseBook book = view.current().state();
        if (Params.optional(when.minPosition).isPresent()
                || Params.optional(when.asOf).isPresent()) {
            book = reflecting(assessors.at(when));
        }
        Optional<Moment> asOf = when.moment();
        return book.cases().values().stream()
                .flatMap(known -> asOf
                        .map(m -> known.upTo(step -> m.includes(step.event().position(), step.at())))
                        .orElse(Optional.of(known))
                        .stream())
                .toList();
    }

    public List<CaseFile> files(AsOfParams when, Predicate<Case> wanted) {
        List<Case> all = all(when);
        Assessor assessor = assessors.at(when);
        return all.stream()
                .filter(wanted)
                .map(known -> CaseFile.of(known, assessor, texts))
                .toList();
    }

    public CaseFile file(Case known, AsOfParams when) {
        return CaseFile.of(known, assessors.at(when), texts);
    }

    private LogHistory<CaseLogEvent, CaseBook> history() {
        return view.history();
    }

    /** Every version of every edition, in the order of their issue. */
    public List<CaseBook.Issued> editions(AsOfParams when) {
        Optional<Moment> asOf = when.moment();
        return view.current().state().editions().stream()
                .filter(issued -> asOf.map(m -> m.includes(
                                issued.edition().position(), issued.edition().issuedAt()))
                        .orElse(true))
                .toList();
    }

    /** The results and the report of an edition, which only the log holds. */
    public EditionIssued content(CaseBook.Issued issued) {
        Edition edition = issued.edition();
        return (EditionIssued) view.history()
                .event(edition.key(), edition.version(), issued.offset())
                .data();
    }

    public CaseBook book() {
        return view.current().state();
    }

    /** This replica's book, which may be behind another's. It does not block. */
    public CaseBook known() {
        return view.snapshot().state();
    }

    /** The listener must not block. */
    public void onChange(Runnable listener) {
        view.onChange(listener);
    }

    /**
     * Writes the entries and the edition that a decision gives, all or nothing.
     *
     * @param name of what is written. Writes of one name take turns
     */
    public SubmissionWriter.Outcome<CaseLogEvent, CaseBook> write(
            String name, Author author, boolean dryRun, Function<CaseBook, List<? extends CaseLogEvent>> decide) {
        return writer.write(
                name,
                author,
                dryRun,
                book -> decide.apply(book).stream().map(CaseStore::change).toList());
    }

    /** The same for entries alone. Gives the book after them, which in a dry run is not the real one. */
    public CaseBook revise(
            String name, Author author, boolean dryRun, Function<CaseBook, List<? extends Entry>> decide) {
        var outcome = write(name, author, dryRun, decide::apply);
        return outcome.before()
                .withEntries(outcome.changes().stream()
                        .map(change -> (Entry) change.event())
                        .toList());
    }

    private static SubmissionWriter.Change<CaseLogEvent> change(CaseLogEvent event) {
        if (event instanceof EditionIssued issued) {
            return new SubmissionWriter.Change<>(
                    issued.edition().key(), issued.edition().version() - 1, event);
        }
        Entry entry = (Entry) event;
        return new SubmissionWriter.Change<>(entry.key(), entry.revision() - 1, event);
    }

    public Case one(String id, AsOfParams when) {
        return all(when).stream()
                .filter(known -> known.id().toString().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(Message.of("no-such-case").quoting("id", id)));
    }

    /** Puts a statement on a case's file, unless the same one stands there already. Returns the case after it. */
    Case makeStatement(CaseId id, Statement statement, String text, Author author, Preconditions conditions) {
        String key = CaseEvent.Stated.subjectOf(id);
        long position = assessors.at(new AsOfParams()).ledger().position();
        var outcome = writer.write(key, author, conditions.dryRun(), book -> {
            Case known = book.find(id)
                    .orElseThrow(
                            () -> Refusal.notFound(Message.of("no-such-case").with("id", id.toString())));
            if (known.text(statement).equals(Optional.of(text))
                    && !(known.suspended() && statement == Statement.CLOSURE)) {
                return List.of();
            }
            conditions.checkPart(known.revision(), known.has(statement));
            StatementRules.check(known, statement);
            int statements = known.count(CaseEvent.Stated.class);
            long seen = Math.max(position, book.position());
            return List.of(new SubmissionWriter.Change<>(
                    key, statements, new CaseEvent.Stated(id, seen, known.revision(), statement, text)));
        });
        if (!conditions.dryRun()) {
            return view.snapshot().state().find(id).orElseThrow();
        }
        return outcome.before()
                .with(outcome.changes().stream()
                        .map(change -> new Case.Step((CaseEvent) change.event(), author, clock.instant()))
                        .toList())
                .find(id)
                .orElseThrow();
    }

    /**
     * The book once it has the findings of every submission up to this ledger. Most cause none, so only the publisher can
     * tell. A replica that is not the publisher goes by whether the book agrees with the results.
     */
    public CaseBook reflecting(Assessor assessor) {
        long position = assessor.ledger().position();
        long start = runtime.nanoTime();
        CaseBook checked = null;
        while (runtime.since(start).compareTo(AssessorProvider.MIN_POSITION_TIMEOUT) < 0) {
            boolean published = events.consumers().stream()
                    .anyMatch(consumer -> consumer.name().equals(PUBLISHER) && consumer.position() >= position);
            CaseBook book = (published ? view.current() : view.snapshot()).state();
            if (published || book.position() >= position) {
                return book;
            }
            if (!logs.elected() && !book.equals(checked)) {
                if (Findings.areIn(book, assessor)) {
                    return book;
                }
                checked = book;
            }
            runtime.sleep(PUBLISHER_POLL);
        }
        throw new StoreUnavailable("The cases have not caught up with position %d yet.".formatted(position), null);
    }
}
