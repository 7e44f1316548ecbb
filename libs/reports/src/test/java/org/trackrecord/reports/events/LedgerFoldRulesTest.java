package org.trackrecord.reports.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.eventstore.log.Event;
import org.trackrecord.eventstore.log.Fold;
import org.trackrecord.json.Author;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.testsupport.StoredEvents;

/** What the log of reports accepts. It is part of the stored format, so no expectation here may ever change. */
class LedgerFoldRulesTest {
    private static final Report FRANCE = new Report("FR", 2020, Source.CSI, Map.of(Figure.TOTAL_KILLED, 1.0));
    private static final Accident BRETIGNY = new Accident("FR", "b", LocalDate.of(2013, 7, 12), Map.of(), null, null);

    private final Fold<LedgerEvent, Ledger> fold = new Fold<>(new LedgerFoldRules(), submission -> {});

    @Test
    void everyStoredEventIsRead() throws IOException {
        StoredEvents.assertAllAreReadAndNoTypeLacksOne(LedgerFoldRules.LOG);
    }

    @Test
    void itAcceptsWhatNoRequestCouldFileToday() {
        Report report = new Report("YU", 1900, Source.CSI, Map.of(Figure.TOTAL_KILLED, -0.5, Figure.TRAIN_KM, 12.0));
        Accident accident = new Accident(
                "YU", "no id!", LocalDate.of(2999, 1, 1), Map.of(Figure.TRAIN_KM, 1.0), "x".repeat(9000), null);
        ReferenceSet set = new ReferenceSet(
                "no id!",
                2005,
                1950,
                1960,
                1961,
                true,
                List.of(),
                Source.CSI,
                2,
                null,
                Map.of("YU", Map.of(Measure.SOCIETY, 7.0)),
                Map.of(),
                null,
                null,
                null,
                null);

        take(0, new LedgerEvent.ReportFiled(report));
        take(0, new LedgerEvent.AccidentFiled(accident));
        take(0, new LedgerEvent.ReferenceSetDefined(set));

        assertThat(fold.state().reports("YU")).containsExactly(report);
        assertThat(fold.state().accidents("YU")).containsExactly(accident);
        assertThat(fold.state().set("no id!")).contains(set);
        assertThat(fold.state().position()).isEqualTo(3);
    }

    /** The built-in sets bind 2010 to 2011, and 2012 onwards. */
    @ParameterizedTest
    @CsvSource({
        "new, 2000, 2009, true, true",
        "new, 2000, 2010, true, false",
        "new, 2011, 2011, true, false",
        "new, 2000, , true, false",
        "new, 2500, 2501, true, false",
        "new, 2011, , false, true",
        "2011, 2012, 2020, true, true",
        "2011, 2011, 2020, true, false"
    })
    void twoBindingSetsMayNotJudgeTheSameYear(String id, int from, Integer to, boolean binding, boolean accepted) {
        take(0, set(id, from, to, binding));

        assertThat(fold.position()).isEqualTo(accepted ? 1 : 0);
    }

    @Test
    void aSetThatIsNotBindingStandsInNoOthersWay() {
        take(0, set("what-if", 2000, 2005, false));
        take(0, set("early", 2000, 2005, true));

        assertThat(fold.state().sets()).map(ReferenceSet::id).containsExactly("2009", "2011", "early", "what-if");
    }

    @Test
    void theLeanRulesAcceptTheSameAndKeepOnlyTheSets() {
        Fold<LedgerEvent, Ledger> lean = new Fold<>(new LedgerFoldRules().lean(), submission -> {});
        Random random = new Random(1);
        Set<Boolean> outcomesOfCurrentSets = new HashSet<>();
        for (int offset = 0; offset < 500; offset++) {
            int from = 1996 + random.nextInt(16);
            LedgerEvent data = List.of(
                            new LedgerEvent.ReportFiled(FRANCE),
                            new LedgerEvent.AccidentFiled(BRETIGNY),
                            set("s" + random.nextInt(4), from, from + random.nextInt(4), random.nextBoolean()))
                    .get(random.nextInt(3));
            boolean current = random.nextInt(5) > 0;
            String json = json(fold.state().revision(data.entry()) + (current ? 0 : 1), data);
            long before = fold.position();
            fold.take(0, offset, json);
            lean.take(0, offset, json);
            assertThat(lean.checkpoints()).isEqualTo(fold.checkpoints());
            if (current && data.entry() instanceof ReferenceSet) {
                outcomesOfCurrentSets.add(fold.position() > before);
            }
        }

        assertThat(outcomesOfCurrentSets).containsExactlyInAnyOrder(true, false);
        assertThat(lean.state().sets()).isEqualTo(fold.state().sets());
        assertThat(fold.state().states()).containsExactly("FR");
        assertThat(lean.state().states()).isEmpty();
    }

    @Test
    void aWithdrawnEntryCountsForNothingButKeepsItsRevision() {
        take(0, new LedgerEvent.ReportFiled(FRANCE));
        take(0, new LedgerEvent.AccidentFiled(BRETIGNY));
        take(1, new LedgerEvent.ReportWithdrawn(FRANCE));
        assertThat(fold.state().report("FR", 2020, Source.CSI)).isEmpty();
        assertThat(fold.state().accident("FR", "b")).contains(BRETIGNY);
        assertThat(fold.state().states()).containsExactly("FR");

        take(1, new LedgerEvent.AccidentWithdrawn(BRETIGNY));

        assertThat(fold.state().accidents("FR")).isEmpty();
        assertThat(fold.state().states()).isEmpty();
        assertThat(fold.state().filed(FRANCE).orElseThrow())
                .extracting(Ledger.Filed::entry, Ledger.Filed::revision, Ledger.Filed::withdrawn)
                .containsExactly(FRANCE, 2, true);
    }

    @Test
    void aLaterLedgerSharesTheStatesThatDidNotChange() {
        take(0, new LedgerEvent.ReportFiled(FRANCE));
        Ledger before = fold.state();
        Report italy = new Report("IT", 2020, Source.CSI, Map.of());
        Ledger after = before.plus(List.of(italy));

        assertThat(List.of("FR", "IT"))
                .map(state -> after.sameState(before, state))
                .containsExactly(true, false);
        assertThat(after.report("FR", 2020, Source.CSI)).contains(FRANCE);
        assertThat(List.of(before.revision(italy), after.revision(italy))).containsExactly(0, 1);
        assertThat(after.position()).isEqualTo(2);
    }

    @Test
    void aFigureThatIsUnknownOrNullOrAReportWithNoStateStopsTheFold() {
        String good = json(0, new LedgerEvent.ReportFiled(FRANCE));

        for (String bad : List.of(
                good.replace("\"state\":\"FR\",", ""),
                good.replace("totalKilled", "other"),
                good.replace("1}}", "null}}"))) {
            assertThatThrownBy(() -> fold.take(0, 7, bad), "%s", bad)
                    .hasMessageContaining("trackrecord.reports partition 0 offset 7");
        }
    }

    private static LedgerEvent set(String id, int from, Integer to, boolean binding) {
        return new LedgerEvent.ReferenceSetDefined(new ReferenceSet(
                id,
                1990,
                1995,
                from,
                to,
                binding,
                List.of("FR"),
                Source.CSI,
                0.95,
                null,
                Map.of(),
                Map.of(),
                null,
                null,
                null,
                null));
    }

    private void take(int expected, LedgerEvent data) {
        fold.take(0, fold.next(0), json(expected, data));
    }

    private String json(int expected, LedgerEvent data) {
        String id = "event-" + fold.next(0);
        return LedgerFoldRules.LOG
                .codec()
                .write(new Event<>(
                        id, data.entry().key(), Instant.EPOCH, Author.named("agency"), id, 1, 1, expected, data));
    }
}
