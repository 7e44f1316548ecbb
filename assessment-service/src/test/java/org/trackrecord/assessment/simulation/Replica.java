package org.trackrecord.assessment.simulation;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseDocuments;
import org.trackrecord.assessment.cases.CaseFoldRules;
import org.trackrecord.assessment.cases.CaseLogEvent;
import org.trackrecord.assessment.cases.StatementTexts;
import org.trackrecord.assessment.events.ClassificationEvent;
import org.trackrecord.assessment.events.EventPublisher;
import org.trackrecord.assessment.results.ResultDocuments;
import org.trackrecord.eventstore.log.ConsumerStatus;
import org.trackrecord.eventstore.log.FoldRules;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.simulation.SimulatedKafka;
import org.trackrecord.eventstore.simulation.SimulatedScheduler;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.LogHistory;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.documents.LedgerDocuments;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.events.LedgerFoldRules;

/** One life of a process that takes reports and assesses them, wired as the services wire it. */
final class Replica {
    private static final FoldRules<ClassificationEvent, Integer> COUNT = new FoldRules<>(ClassificationEvent.LOG, 0) {
        @Override
        public Integer evolve(Integer count, List<Revision<ClassificationEvent>> events) {
            return count + events.size();
        }
    };

    final SimulatedScheduler.Process process;
    final SimulatedKafka kafka;
    final EventStore events;
    final View<LedgerEvent, Ledger> reports;
    final View<CaseLogEvent, CaseBook> cases;
    boolean cutOffFromDatabase;

    Replica(World world) {
        process = world.scheduler.new Process();
        kafka = new SimulatedKafka(world, process);
        SimpleMeterRegistry meters = new SimpleMeterRegistry();
        events = new EventStore(kafka, world.databaseOf(process, () -> cutOffFromDatabase), process, meters);
        reports = events.startView(
                "reports", new LedgerFoldRules(), LedgerDocuments.with(List.of(ResultDocuments.type())));
        cases = events.startView(
                "cases",
                new CaseFoldRules(),
                CaseDocuments.types(StatementTexts.in(this::historyOfCases)),
                StatementTexts::holds);
        events.startView("assessments", COUNT, List.of());
        new EventPublisher(events, kafka, meters, Clock.systemUTC());
    }

    List<String> troubles() {
        return events.consumers().stream()
                .map(ConsumerStatus::trouble)
                .filter(Objects::nonNull)
                .toList();
    }

    private LogHistory<CaseLogEvent, CaseBook> historyOfCases() {
        return cases.history();
    }
}
