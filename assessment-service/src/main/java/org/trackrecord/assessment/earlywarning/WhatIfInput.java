package org.trackrecord.assessment.earlywarning;

import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.RememberedHeadings;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.requests.AccidentInput;
import org.trackrecord.reports.requests.DeclarationInput;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.reports.requests.ReferenceSetInput;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.Params;

/** Reads the body of a what-if into the ledger that it supposes, by the rules of a real submission, but for its years. */
public final class WhatIfInput {
    private static final Duration AHEAD = Duration.ofDays(20 * 366L);
    private static final int MAX_ENTRIES = 1000;

    private final Ledger ledger;
    private final Clock clock;
    private final Ledger.@Nullable Filing filing;
    private final Map<String, Ledger.Filed> entries = new HashMap<>();

    private WhatIfInput(Ledger ledger, Clock clock, Ledger.@Nullable Filing filing) {
        this.ledger = ledger;
        this.clock = clock;
        this.filing = filing;
    }

    /** As if every year that it names were over. */
    public static Ledger supposed(JsonBody body, Ledger ledger, Clock clock) {
        return new WhatIfInput(ledger, Clock.offset(clock, AHEAD), null).read(body);
    }

    /** As a real write would be filed now, which can make it a part-year. */
    public static Ledger filedNow(JsonBody body, Ledger ledger, Clock clock) {
        return new WhatIfInput(
                        ledger, clock, new Ledger.Filing(ledger.position() + 1, "what-if", null, null, clock.instant()))
                .read(body);
    }

    private Ledger read(JsonBody body) {
        if (Stream.of("reports", "accidents", "declarations", "withdrawals")
                        .mapToInt(list -> body.node().path(list).size())
                        .sum()
                > MAX_ENTRIES) {
            throw Refusal.tooLarge(Message.of("what-if-too-large").with("most", MAX_ENTRIES));
        }
        body.field("reports").elements().forEach(this::report);
        body.field("accidents").elements().forEach(this::accident);
        body.field("declarations").elements().forEach(this::declaration);
        body.field("withdrawals").elements().forEach(this::withdrawal);
        body.field("nrvs").names().forEach(id -> nrvs(id, body.field("nrvs").field(id)));
        body.field("sets").names().forEach(id -> set(id, body.field("sets").field(id)));
        if (entries.isEmpty() && body.faults().count() == 0) {
            body.faults().add("reports", Message.of("what-if-empty"));
        }
        body.faults().check();
        return ledger.with(ledger.position() + 1, entries.values());
    }

    /** Its figures are merged into the report on record, as by an import. A null takes one away. */
    private void report(JsonBody input) {
        Optional<String> state = StateInput.read(input.field("state"));
        Optional<Integer> year = input.field("year").integer();
        year.flatMap(given -> FigureRules.faultInYear(given, clock)).ifPresent(input.field("year")::fault);
        Source source = input.field("source").as(Source.class).orElse(Source.CSI);
        JsonBody given = input.field("figures");
        Map<Figure, Double> onRecord = state.flatMap(known -> year.flatMap(in -> ledger.report(known, in, source)))
                .map(Report::figures)
                .orElse(Map.of());
        Map<Figure, Double> figures = new HashMap<>(onRecord);
        figures.keySet().removeIf(figure -> given.node().has(figure.toString()));
        figures.putAll(FigureRules.read(given, () -> onRecord));
        if (state.isPresent() && year.isPresent()) {
            add(new Report(state.get(), year.get(), source, figures), false, input);
        }
    }

    /** One with the id of an accident on record takes its place. */
    private void accident(JsonBody input) {
        String id = input.field("id").text().orElse("what-if " + input.path());
        StateInput.read(input.field("state"))
                .flatMap(state -> AccidentInput.read(state, id, input, clock))
                .ifPresent(accident -> add(accident, false, input));
    }

    private void declaration(JsonBody input) {
        Optional<String> state = StateInput.read(input.field("state"));
        Optional<Integer> from = input.field("from").integer();
        Optional<Integer> to = input.field("to").integer();
        if (state.isPresent() && from.isPresent() && to.isPresent()) {
            add(DeclarationInput.read(state.get(), from.get(), to.get(), input, clock), false, input);
        }
    }

    /** A report, an accident or a declaration on record, by its key. */
    private void withdrawal(JsonBody input) {
        String key = input.text().orElseThrow();
        ledger.filed(key)
                .filter(filed ->
                        !(filed.entry() instanceof ReferenceSet || filed.entry() instanceof RememberedHeadings))
                .ifPresentOrElse(
                        filed -> add(filed.entry(), true, input),
                        () -> input.fault(Message.of("nothing-to-withdraw").quoting("key", key)));
    }

    /** They are adopted beside those that the set has. */
    private void nrvs(String id, JsonBody input) {
        Map<String, Map<Measure, Double>> given = ReferenceSetInput.nrvs(input);
        ledger.set(id)
                .ifPresentOrElse(
                        set -> add(set.adopting(given, Map.of(), null), false, input),
                        () -> input.fault(Message.of("no-such-set").quoting("id", id)));
    }

    /** It is whole, as it would be put, and takes the place of the set with its id. */
    private void set(String id, JsonBody input) {
        ReferenceSet set = ReferenceSetInput.read(Params.id(id), input, ledger, clock);
        ReferenceSetInput.checkOverlap(set, ledger);
        add(set, false, input);
    }

    private void add(LedgerEntry entry, boolean withdrawn, JsonBody input) {
        if (entries.put(entry.key(), new Ledger.Filed(entry, ledger.revision(entry) + 1, withdrawn, filing)) != null) {
            input.fault(Message.of("repeats-entry").with("key", entry.key()));
        }
    }
}
