package org.trackrecord.assessment.simulation;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.trackrecord.eventstore.view.Rebuild;
import org.trackrecord.eventstore.view.Snapshot;
import org.trackrecord.eventstore.view.SubmissionWriter;
import org.trackrecord.json.Author;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.events.LedgerEvent;

/** The users of one replica: one who writes, one who reads, and an operator who replays. */
final class Users {
    private static final List<String> STATES = List.of("BE", "FR");

    private final World world;
    private final Replica replica;
    private final Random random;
    private final SubmissionWriter<LedgerEvent, Ledger> writer;

    Users(World world, Replica replica) {
        this.world = world;
        this.replica = replica;
        this.random = world.scheduler.random;
        this.writer = new SubmissionWriter<>(replica.reports);
    }

    void start() {
        world.repeat(replica.process, "writer", 1500, this::write);
        world.repeat(replica.process, "reader", 300, this::read);
        world.repeat(replica.process, "operator", 30_000, () -> {
            Rebuild<?, ?> rebuild = new Rebuild<>(replica.reports);
            rebuild.compare(offsets -> {});
            rebuild.mend();
        });
    }

    /** Files one year, or imports several. Each write has a number of its own, which it files as track-km. */
    private void write() {
        int number = world.promises.nextWrite();
        String state = STATES.get(random.nextInt(STATES.size()));
        int kind = random.nextInt(5);
        int from = kind == 0 ? 2004 : 2007 + random.nextInt(3);
        List<Report> reports = IntStream.rangeClosed(from, kind < 3 ? 2009 : from)
                .mapToObj(year -> new Report(
                        state,
                        year,
                        Source.CSI,
                        Map.of(
                                Figure.TRACK_KM,
                                (double) number,
                                Figure.TRAIN_KM,
                                1e8,
                                Figure.EMPLOYEES_KILLED,
                                5.0 + random.nextInt(year > 2007 ? 20 : 3),
                                Figure.EMPLOYEES_SERIOUSLY_INJURED,
                                0.0,
                                Figure.SIGNIFICANT_ACCIDENTS,
                                50.0 + random.nextInt(50))))
                .toList();
        var outcome = writer.write(
                reports.get(0).key(),
                Author.named("write " + number),
                ledger -> reports.stream()
                        .map(report -> new SubmissionWriter.Change<LedgerEvent>(
                                report.key(), ledger.revision(report), new LedgerEvent.ReportFiled(report)))
                        .toList());
        world.promises.acknowledged(number, outcome.position());
    }

    private void read() {
        long seen = world.promises.newestSeen();
        Snapshot<Ledger> snapshot = replica.reports.current();
        world.promises.read(seen, snapshot);
    }
}
