package org.trackrecord.assessment.earlywarning;

import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Faults;
import org.trackrecord.input.JsonInput;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.requests.AccidentInput;
import org.trackrecord.reports.requests.DeclarationInput;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.reports.requests.ReferenceSetInput;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.web.Params;

/**
 * Reads the body of a what-if into the entries that it supposes, by the rules of a real submission, but for its years.
 */
public final class WhatIfInput {
    private static final int YEARS_AHEAD = 20;
    private static final int MAX_ENTRIES = 1000;

    private final Ledger ledger;
    private final int lastYear = FigureRules.thisYear() + YEARS_AHEAD;
    private final Ledger.@Nullable Filing filing;
    private final Map<String, Ledger.Filed> entries = new HashMap<>();

    private WhatIfInput(Ledger ledger, Ledger.@Nullable Filing filing) {
        this.ledger = ledger;
        this.filing = filing;
    }

    /**
     * The ledger that it supposes.
     *
     * @param filedAt when a real write would be filed, which can make it a part-year. Null to suppose whole years
     */
    public static Ledger read(JsonInput body, Ledger ledger, @Nullable Instant filedAt) {
        long position = ledger.position() + 1;
        WhatIfInput whatIf = new WhatIfInput(
                ledger, filedAt == null ? null : new Ledger.Filing(position, "what-if", null, null, filedAt));
        body.allowOnly(List.of("reports", "accidents", "declarations", "withdrawals", "nrvs", "sets"));
        List<JsonInput> reports = body.field("reports").elements();
        List<JsonInput> accidents = body.field("accidents").elements();
        List<JsonInput> declarations = body.field("declarations").elements();
        List<JsonInput> withdrawals = body.field("withdrawals").elements();
        if (reports.size() + accidents.size() + declarations.size() + withdrawals.size() > MAX_ENTRIES) {
            throw Refusal.tooLarge(
                    "A what-if takes " + MAX_ENTRIES + " reports, accidents, declarations and withdrawals.");
        }
        reports.forEach(whatIf::report);
        accidents.forEach(whatIf::accident);
        declarations.forEach(whatIf::declaration);
        withdrawals.forEach(whatIf::withdrawal);
        body.field("nrvs")
                .names()
                .forEach(set -> whatIf.nrvs(set, body.field("nrvs").field(set)));
        List<String> sets = body.field("sets").names();
        if (sets.size() > 1) {
            throw Refusal.tooLarge("A what-if takes one reference set.");
        }
        sets.forEach(id -> whatIf.set(id, body.field("sets").field(id)));
        if (whatIf.entries.isEmpty() && body.faults().count() == 0) {
            body.faults().add("reports", "a what-if needs reports, accidents, declarations, withdrawals, nrvs or sets");
        }
        body.faults().check();
        return ledger.with(position, whatIf.entries.values());
    }

    /** Its figures are merged into the report on record, as by an import. A null takes one away. */
    private void report(JsonInput input) {
        input.required().allowOnly(List.of("state", "year", "source", "figures"));
        Optional<String> state = StateInput.read(input.field("state").required());
        Optional<Integer> year = input.field("year").required().integer(FigureRules.FIRST_YEAR, lastYear);
        Source source = input.field("source").choice(Source.class).orElse(Source.CSI);
        JsonInput given = input.field("figures").required().allowOnly(Labels.all(Figure.class));
        Map<Figure, Double> changed = FigureRules.read(given, List.of(Figure.values()));
        if (state.isPresent() && year.isPresent()) {
            Map<Figure, Double> figures = new EnumMap<>(Figure.class);
            ledger.report(state.get(), year.get(), source).ifPresent(known -> figures.putAll(known.figures()));
            figures.keySet().removeIf(figure -> given.node().has(figure.toString()));
            figures.putAll(changed);
            add(new Report(state.get(), year.get(), source, figures), input);
        }
    }

    /** One with the id of an accident on record takes its place. */
    private void accident(JsonInput input) {
        Optional<String> state = StateInput.read(input.required().field("state").required());
        String id = input.field("id").text(64).orElse("what-if " + input.path());
        AccidentInput.read(state.orElse(""), id, input, LocalDate.of(lastYear, 12, 31))
                .filter(accident -> state.isPresent())
                .ifPresent(accident -> add(accident, input));
    }

    private void declaration(JsonInput input) {
        Optional<String> state = StateInput.read(input.required().field("state").required());
        Optional<Integer> from = input.field("from").required().integer(FigureRules.FIRST_YEAR, lastYear);
        Optional<Integer> to = input.field("to").required().integer(FigureRules.FIRST_YEAR, lastYear);
        if (state.isPresent() && from.isPresent() && to.isPresent()) {
            DeclarationInput.read(state.get(), from.get(), to.get(), input)
                    .ifPresent(declaration -> add(declaration, input));
        }
    }

    /** A report, an accident or a declaration on record, by its key. */
    private void withdrawal(JsonInput input) {
        input.requiredText(200)
                .ifPresent(key -> ledger.filed(key)
                        .filter(filed -> !(filed.entry() instanceof ReferenceSet))
                        .ifPresentOrElse(
                                filed -> add(filed.entry(), true, input),
                                () -> input.fault(Faults.quote(key) + " is not on record")));
    }

    /** They are adopted beside those that the set has. */
    private void nrvs(String id, JsonInput input) {
        Map<String, Map<Measure, Double>> given = ReferenceSetInput.nrvs(input);
        Optional<ReferenceSet> set = ledger.set(id);
        if (set.isEmpty()) {
            input.fault("There is no reference set " + Faults.quote(id));
            return;
        }
        add(set.get().adopting(given, Map.of(), null), input);
    }

    /** It is whole, as it would be put, and takes the place of the set with its id. */
    private void set(String id, JsonInput input) {
        ReferenceSet set = ReferenceSetInput.read(Params.id(id), input.required(), ledger);
        ReferenceSetInput.checkOverlap(set, ledger);
        add(set, input);
    }

    private void add(LedgerEntry entry, JsonInput input) {
        add(entry, false, input);
    }

    private void add(LedgerEntry entry, boolean withdrawn, JsonInput input) {
        if (entries.put(entry.key(), new Ledger.Filed(entry, ledger.revision(entry) + 1, withdrawn, filing)) != null) {
            input.fault("repeats " + entry.key());
        }
    }
}
