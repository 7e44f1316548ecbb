package org.trackrecord.assessment;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.test.common.QuarkusTestResource;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trackrecord.assessment.method.Sample;
import org.trackrecord.client.ApiClient;
import org.trackrecord.eventstore.log.LogStore;
import org.trackrecord.eventstore.log.Revision;
import org.trackrecord.eventstore.log.ThreadsAndTime;
import org.trackrecord.eventstore.memory.InMemoryViewStore;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.eventstore.view.SubmissionWriter;
import org.trackrecord.eventstore.view.View;
import org.trackrecord.json.Author;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.events.LedgerFoldRules;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.TestSignIn;

/** Writes to the log of reports as ingest-service would, starting with the sample. Each write gives its position. */
@Singleton
@QuarkusTestResource(TestSignIn.class)
public class FakeIngest {
    private final View<LedgerEvent, Ledger> view;
    private final SubmissionWriter<LedgerEvent, Ledger> writer;

    FakeIngest(LogStore logs) throws IOException {
        view = new EventStore(logs, new InMemoryViewStore(), new ThreadsAndTime(), new SimpleMeterRegistry())
                .startView("ingest", new LedgerFoldRules(), List.of());
        writer = new SubmissionWriter<>(view);
        settle(file("agency", Sample.entries()));
    }

    public Ledger ledger() {
        return view.current().state();
    }

    public Report report(String state, int year) {
        return ledger().report(state, year, Source.CSI).orElseThrow();
    }

    public long file(LedgerEntry entry) {
        return file("agency", List.of(entry));
    }

    /** Lays the figures of a table, whose first columns are the state and the year, over those on record. */
    public long merge(String author, String csv) {
        List<String[]> rows = csv.lines().map(line -> line.split(",", -1)).toList();
        List<LedgerEntry> reports = new ArrayList<>();
        for (String[] row : rows.subList(1, rows.size())) {
            int year = Integer.parseInt(row[1]);
            Map<Figure, Double> figures = new HashMap<>(ledger().report(row[0], year, Source.CSI)
                    .map(Report::figures)
                    .orElse(Map.of()));
            for (int column = 2; column < row.length; column++) {
                figures.put(Labels.find(Figure.class, rows.get(0)[column]).orElseThrow(), Double.valueOf(row[column]));
            }
            reports.add(new Report(row[0], year, Source.CSI, figures));
        }
        return file(author, reports);
    }

    public long withdraw(LedgerEntry entry) {
        return write("agency", List.of(LedgerEvent.withdrawal(entry)));
    }

    /** When a revision was accepted. */
    public Instant timeOf(LedgerEntry entry, int revision) {
        return view.history()
                .revisions(entry.key(), revision, revision, Revision::at)
                .get(0);
    }

    /** Waits until the results, the events and the cases all reflect a write. */
    public void settle(long position) {
        ApiClient viewer = Clients.as("viewer");
        Reads.awaitPublished(viewer, position);
        viewer.get("/api/cases?minPosition=" + position).ok();
    }

    private long file(String author, List<LedgerEntry> entries) {
        return write(author, entries.stream().map(LedgerEvent::filing).toList());
    }

    private long write(String author, List<LedgerEvent> events) {
        return writer.write(
                        "tests",
                        new Author(author, TestSignIn.ISSUER, "id-of-" + author),
                        ledger -> events.stream()
                                .map(event -> new SubmissionWriter.Change<>(
                                        event.entry().key(), ledger.revision(event.entry()), event))
                                .toList())
                .position();
    }
}
