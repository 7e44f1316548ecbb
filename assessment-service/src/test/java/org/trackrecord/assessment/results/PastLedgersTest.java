package org.trackrecord.assessment.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.trackrecord.eventstore.log.ThreadsAndTime;
import org.trackrecord.eventstore.memory.InMemoryLogStore;
import org.trackrecord.eventstore.memory.InMemoryViewStore;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.SubmissionWriter;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.json.Author;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.events.LedgerFoldRules;

class PastLedgersTest {
    private final EventStore events = new EventStore(
            new InMemoryLogStore(), new InMemoryViewStore(), new ThreadsAndTime(), new SimpleMeterRegistry());
    private final View<LedgerEvent, Ledger> view = events.startView("reports", new LedgerFoldRules(), List.of());

    @AfterEach
    void stop() {
        events.stop();
    }

    @Test
    void aPastLedgerIsAsItStoodAndSharesWithThePresentWhatHasNotChanged() {
        Random random = new Random(31);
        List<Ledger> stood = new ArrayList<>(List.of(view.latest().state()));
        for (int write = 0; write < 30; write++) {
            Report report = new Report(
                    "FR", 2000 + random.nextInt(12), Source.CSI, Map.of(Figure.TOTAL_KILLED, (double) write));
            new SubmissionWriter<>(view)
                    .write(
                            report.key(),
                            Author.named("clerk"),
                            ledger -> List.of(new SubmissionWriter.Change<>(
                                    report.key(), ledger.revision(report), LedgerEvent.filing(report))));
            stood.add(view.latest().state());
        }
        Ledger present = view.latest().state();

        for (Ledger then : stood) {
            Ledger read = new PastLedgers(view).at(new Moment.AtPosition(then.position()));

            assertThat(read.position()).isEqualTo(then.position());
            assertThat(read.all())
                    .containsExactlyInAnyOrderElementsOf(then.all().toList());
            read.all()
                    .filter(filed -> filed.revision() == present.revision(filed.entry()))
                    .forEach(filed -> assertThat(filed)
                            .isSameAs(present.filed(filed.entry()).orElseThrow()));
        }
    }
}
