package org.trackrecord.ingest.ledger;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.SubmissionWriter;
import org.trackrecord.eventstore.view.SubmissionWriter.Change;
import org.trackrecord.eventstore.view.SubmissionWriter.Outcome;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.documents.LedgerDocuments;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.events.LedgerFoldRules;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Caller;

/** Reads and writes the ledger: the one way to {@code trackrecord.reports}. */
@Startup
@Singleton
public class LedgerStore {

    /** Of each entry. Later ones are read from the log, since standalone's database holds everything in memory. */
    private static final int REVISIONS_STORED = 100;

    /** Who wrote a revision, and when. */
    public record Stamp(
            int revision, long position, @Flattened Author by, Instant at, boolean withdrawn) {
        static Stamp of(Ledger.Filed filed) {
            Ledger.Filing filing = Objects.requireNonNull(filed.filing());
            Author by = new Author(filing.by(), filing.byIssuer(), filing.bySubject());
            return new Stamp(filed.revision(), filing.position(), by, filing.at(), filed.withdrawn());
        }
    }

    private final View<LedgerEvent, Ledger> view;
    private final SubmissionWriter<LedgerEvent, Ledger> writer;

    private final Caller caller;
    private final Clock clock;

    LedgerStore(EventStore events, LogStore logs, Caller caller, Clock clock) {
        this.caller = caller;
        this.clock = clock;
        view = events.startView(
                "reports",
                new LedgerFoldRules(),
                LedgerDocuments.with(List.of()),
                revision -> revision.number() <= REVISIONS_STORED);
        writer = new SubmissionWriter<>(view);
        logs.abortLeftovers(LedgerFoldRules.LOG);
    }

    public Ledger ledger() {
        return view.current().state();
    }

    /**
     * Writes one entry, unless it already has this content.
     *
     * @param decide gives the entry for a ledger, or throws if that may not take it
     */
    public Receipt file(String key, Preconditions conditions, Function<Ledger, LedgerEntry> decide) {
        Outcome<LedgerEvent, Ledger> outcome = fileAll(key, conditions, ledger -> {
            LedgerEntry entry = decide.apply(ledger);
            if (ledger.holds(entry, clock)) {
                return List.of();
            }
            conditions.check(
                    ledger.revision(entry),
                    ledger.filed(key).filter(filed -> !filed.withdrawn()).isPresent());
            return List.of(entry);
        });
        LedgerEntry entry = decide.apply(outcome.before());
        return Receipt.of(entry, outcome, conditions, FilingWarnings.of(entry, outcome.before(), clock));
    }

    /**
     * Withdraws what stands under an entry's key. Withdrawing it again changes nothing, so a retry is safe.
     *
     * @param named any entry with that key
     */
    public Receipt withdraw(LedgerEntry named, Preconditions conditions) {
        Outcome<LedgerEvent, Ledger> outcome = submit(named.key(), conditions, ledger -> {
            Ledger.Filed filed = ledger.filed(named).orElseThrow(() -> notOnRecord(named.key()));
            if (filed.withdrawn()) {
                return List.of();
            }
            conditions.check(filed.revision(), true);
            return List.of(LedgerEvent.withdrawal(filed.entry()));
        });
        Ledger before = outcome.before();
        Ledger.Filed gone = before.filed(named).orElseThrow();
        Ledger after =
                before.with(before.position(), List.of(new Ledger.Filed(gone.entry(), gone.revision(), true, null)));
        return Receipt.of(
                named,
                outcome,
                conditions,
                gone.entry() instanceof Accident accident
                        ? FilingWarnings.outdated(List.of(accident), before, after)
                        : List.of());
    }

    /** Writes any number of entries, all or nothing. */
    public Outcome<LedgerEvent, Ledger> fileAll(
            String key, Preconditions conditions, Function<Ledger, List<? extends LedgerEntry>> decide) {
        return submit(
                key,
                conditions,
                ledger -> decide.apply(ledger).stream().map(LedgerEvent::filing).toList());
    }

    private Outcome<LedgerEvent, Ledger> submit(
            String key, Preconditions conditions, Function<Ledger, List<LedgerEvent>> decide) {
        return writer.write(
                key,
                caller.author(),
                conditions.dryRun(),
                ledger -> decide.apply(ledger).stream()
                        .map(event -> new Change<>(event.entry().key(), ledger.revision(event.entry()), event))
                        .toList());
    }

    /** What stands under an entry's key, unless it is withdrawn. */
    public Ledger.Filed find(LedgerEntry named) {
        return ledger().filed(named).filter(filed -> !filed.withdrawn()).orElseThrow(() -> notOnRecord(named.key()));
    }

    public static Refusal notOnRecord(String key) {
        return Refusal.notFound(Message.of("not-on-record").with("key", key));
    }

    /** Every revision under an entry's key, oldest first. The latest is in the ledger, and may not be in the database yet. */
    public <T> ListPage<T> history(LedgerEntry named, UriInfo request, BiFunction<Stamp, LedgerEntry, T> item) {
        Ledger.Filed latest = ledger().filed(named).orElseThrow(() -> notOnRecord(named.key()));
        return ListPage.of(
                latest.revision(),
                (from, to) -> {
                    List<Ledger.Filed> revisions = view.history()
                            .revisions(
                                    named.key(), from + 1, Math.min(to, latest.revision() - 1), LedgerFoldRules::filed);
                    return Stream.concat(revisions.stream(), Stream.of(latest).limit(to == latest.revision() ? 1 : 0))
                            .map(filed -> item.apply(Stamp.of(filed), filed.entry()))
                            .toList();
                },
                request);
    }
}
