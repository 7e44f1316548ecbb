package org.trackrecord.reports.events;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.trackrecord.eventstore.log.EventCodec;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.json.Author;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.ReferenceSet;

/** Folds {@code trackrecord.reports} into a {@link Ledger}, the same way for the writer and for every reader. */
public class LedgerFoldRules extends FoldRules<LedgerEvent, Ledger> {
    /** One partition: a CST depends on every state, and positions need one total order. */
    public static final Log<LedgerEvent> LOG = new Log<>(
            "trackrecord.reports",
            1,
            new EventCodec<>(
                    "/trackrecord/ingest",
                    Map.of(
                            "org.trackrecord.report.filed.v1",
                            LedgerEvent.ReportFiled.class,
                            "org.trackrecord.report.withdrawn.v1",
                            LedgerEvent.ReportWithdrawn.class,
                            "org.trackrecord.accident.filed.v1",
                            LedgerEvent.AccidentFiled.class,
                            "org.trackrecord.accident.withdrawn.v1",
                            LedgerEvent.AccidentWithdrawn.class,
                            "org.trackrecord.accident-declaration.filed.v1",
                            LedgerEvent.DeclarationFiled.class,
                            "org.trackrecord.accident-declaration.withdrawn.v1",
                            LedgerEvent.DeclarationWithdrawn.class,
                            "org.trackrecord.headings.remembered.v1",
                            LedgerEvent.HeadingsRemembered.class,
                            "org.trackrecord.reference-set.defined.v1",
                            LedgerEvent.ReferenceSetDefined.class),
                    Map.of()));

    public LedgerFoldRules() {
        super(LOG, Ledger.EMPTY);
    }

    @Override
    public Ledger evolve(Ledger ledger, List<Revision<LedgerEvent>> revisions) {
        // A submission's entries share one filing, which is a third of an accident's size.
        Map<Ledger.Filing, Ledger.Filing> filings = new HashMap<>();
        return ledger.with(
                revisions.get(revisions.size() - 1).position(),
                revisions.stream()
                        .map(revision -> filed(revision, filings.computeIfAbsent(filing(revision), first -> first)))
                        .toList());
    }

    public static Ledger.Filed filed(Revision<LedgerEvent> revision) {
        return filed(revision, filing(revision));
    }

    private static Ledger.Filed filed(Revision<LedgerEvent> revision, Ledger.Filing filing) {
        return new Ledger.Filed(
                revision.data().entry(), revision.number(), revision.data().withdraws(), filing);
    }

    private static Ledger.Filing filing(Revision<LedgerEvent> revision) {
        Author by = revision.event().author();
        return new Ledger.Filing(revision.position(), by.name(), by.issuer(), by.subject(), revision.at());
    }

    @Override
    public final boolean admits(Supplier<Ledger> ledger, LedgerEvent event) {
        return !(event.entry() instanceof ReferenceSet set)
                || ledger.get().sets().stream().noneMatch(other -> bothBind(set, other));
    }

    @Override
    protected final boolean bearsOnAdmission(LedgerEvent event) {
        return event.entry() instanceof ReferenceSet;
    }

    /** The rule for a request is apart from this one, so that it can change without changing what old logs accepted. */
    private static boolean bothBind(ReferenceSet one, ReferenceSet other) {
        return one.binding()
                && other.binding()
                && !one.id().equals(other.id())
                && one.appliesFrom() <= lastYear(other)
                && other.appliesFrom() <= lastYear(one);
    }

    private static int lastYear(ReferenceSet set) {
        return Objects.requireNonNullElse(set.appliesTo(), Integer.MAX_VALUE);
    }
}
