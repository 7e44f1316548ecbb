package org.trackrecord.crossing.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.history.HistoryEntry;
import org.trackrecord.crossing.history.Remark;
import org.trackrecord.crossing.history.StudyDocuments;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.history.StudyStatus;
import org.trackrecord.crossing.history.StudySummary;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.eventstore.simulation.SimulatedKafka;
import org.trackrecord.eventstore.simulation.SimulatedScheduler;
import org.trackrecord.eventstore.simulation.SimulatedWorld;
import org.trackrecord.eventstore.view.EventStore;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Author;
import org.trackrecord.web.Preconditions;

/** One schedule of the studies' log: engineers and validators race on several replicas under faults, and then all must settle. */
final class StudyWorld extends SimulatedWorld {

    private static final List<String> IDS = List.of("a", "b");
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** Each write has an author of its own. These were acknowledged, with this study and revision. */
    final Map<String, String> acknowledged = new TreeMap<>();

    final List<HistoryEntry> steps = new ArrayList<>();

    private final Random random = scheduler.random;
    private final List<Replica> replicas = new ArrayList<>();
    private final Map<String, Integer> newestSeen = new HashMap<>();
    private final Set<String> refused = new HashSet<>();
    private final boolean kafkaFails = random.nextBoolean();
    private int writes;

    private final class Replica {
        final SimulatedScheduler.Process process = scheduler.new Process();
        final SimulatedKafka kafka = new SimulatedKafka(StudyWorld.this, process);
        boolean cutOffFromDatabase;
        final EventStore events = new EventStore(
                kafka, databaseOf(process, () -> cutOffFromDatabase), process, new SimpleMeterRegistry());
        final Studies studies =
                new Studies(events, new WorkloadLimiter(Clock.systemUTC()), Clock.systemUTC(), OptionalLong.empty());
    }

    StudyWorld(long seed) {
        super(seed);
    }

    void run() {
        try {
            IntStream.range(0, 3).forEach(any -> replicas.add(start()));
            for (int fault = 0; fault < 10; fault++) {
                scheduler.director.sleep(Duration.ofMillis(random.nextInt(1500)));
                strike(random.nextInt(replicas.size()));
            }
            settle();
        } finally {
            scheduler.end();
        }
        scheduler.throwFailure();
    }

    /** No read is older than an earlier one while either store holds, so a schedule cuts off only one of them. */
    private void strike(int victim) {
        Replica replica = replicas.get(victim);
        switch (random.nextInt(3)) {
            case 0 -> {
                replica.process.kill();
                replica.events.stop();
                replicas.set(victim, start());
            }
            case 1 -> replica.process.freeze(Duration.ofSeconds(random.nextInt(14)));
            default -> {
                replica.kafka.cutOff ^= kafkaFails;
                replica.cutOffFromDatabase ^= !kafkaFails;
            }
        }
    }

    private Replica start() {
        Replica replica = new Replica();
        repeat(replica.process, "writer", 400, () -> write(replica.studies, IDS.get(random.nextInt(IDS.size()))));
        repeat(replica.process, "reader", 300, () -> read(replica.studies, IDS.get(random.nextInt(IDS.size()))));
        return replica;
    }

    private StudyState read(Studies studies, String id) {
        int before = newestSeen.getOrDefault(id, 0);
        StudyState state = studies.current().study(id);
        scheduler.check(
                () -> assertThat(state.revision()).as("the revision of a read").isGreaterThanOrEqualTo(before));
        newestSeen.merge(id, state.revision(), Math::max);
        return state;
    }

    private void write(Studies studies, String id) {
        StudyState seen = read(studies, id);
        String author = "write " + ++writes;
        boolean conditional = random.nextBoolean();
        boolean dryRun = random.nextInt(10) == 0;
        try {
            StudyState after = studies.write(
                    id,
                    Author.named(author),
                    new Preconditions(conditional ? "\"" + seen.revision() + "\"" : null, null, dryRun ? "true" : null),
                    step(seen, author));
            if (dryRun) {
                refused.add(author);
            } else if (after.latest().by().name().equals(author)) {
                scheduler.check(() -> assertThat(!conditional || after.revision() == seen.revision() + 1)
                        .as("If-Match held")
                        .isTrue());
                acknowledged.put(author, id + after.revision());
                newestSeen.merge(id, after.revision(), Math::max);
            }
        } catch (Refusal refusal) {
            refused.add(author);
        }
    }

    /** What a user does next, going by a state that may be out of date by the time it is decided. */
    private Function<StudyState, Optional<StudyEvent>> step(StudyState seen, String text) {
        int luck = random.nextInt(10);
        if (seen.revision() == 0 || luck == 0 || seen.status() == StudyStatus.VALIDATED) {
            Study study = Examples.study("'name': '" + text + "'");
            JsonNode json = StudyJson.write(study);
            return now ->
                    StudyDecisions.revise(now, new StudyEvent.Revised("engineer", StudySummary.of(study, json), json));
        } else if (seen.status() != StudyStatus.SUBMITTED) {
            return now -> StudyDecisions.submit(now, "engineer");
        } else if (luck < 4) {
            return now -> StudyDecisions.remark(now, new StudyEvent.Remarked("validator", "A", text));
        }
        Optional<Remark> open = seen.remarks().stream()
                .filter(remark -> remark.answer() == null)
                .findFirst();
        return open.isPresent() && luck < 9
                ? now -> StudyDecisions.answer(
                        now,
                        new StudyEvent.RemarkAnswered("engineer", open.get().number(), text))
                : now -> StudyDecisions.validate(
                        now,
                        new StudyEvent.Validated("validator", seen.latest().studyRevision(), "Body", 1, null),
                        List.of());
    }

    private void settle() {
        calm = true;
        for (Replica replica : replicas) {
            replica.kafka.cutOff = false;
            replica.cutOffFromDatabase = false;
        }
        assertThat(scheduler.director.await(this, () -> busyUsers == 0, PATIENCE))
                .as("every request ends")
                .isTrue();
        scheduler.director.sleep(Duration.ofMinutes(1));
        List<List<StudyState>> served = new ArrayList<>();
        replicas.forEach(replica -> replica.process.start("check", () -> {
            List<StudyState> all = replica.studies.all();
            all.forEach(state -> assertThat(
                            state.latest().summary().describes(replica.studies.content(state, state.latest())))
                    .isTrue());
            served.add(all);
        }));
        scheduler.director.await(this, () -> served.size() == replicas.size(), PATIENCE);
        scheduler.throwFailure();
        assertThat(served).hasSameSizeAs(replicas).containsOnly(served.get(0));
        assertKept(served.get(0));
    }

    private void assertKept(List<StudyState> all) {
        Map<String, String> written = new HashMap<>();
        Map<String, List<HistoryEntry>> stored = new HashMap<>();
        database.scan(
                StudyDocuments.StudyDocument.class,
                (id, document) -> stored.put(id, document.orElseThrow().history()));
        for (StudyState state : all) {
            assertThat(stored).as("the documents").containsEntry(state.id(), state.history());
            for (HistoryEntry step : state.history()) {
                assertThat(written.put(step.by().name(), state.id() + step.revision()))
                        .as("a write takes effect once")
                        .isNull();
                if (step.action() == HistoryEntry.Action.VALIDATED) {
                    assertNoRemarkWasOpen(state, step.revision());
                }
                steps.add(step);
            }
        }
        assertThat(written.entrySet()).as("no acknowledged write is lost").containsAll(acknowledged.entrySet());
        assertThat(refused).as("refusals and dry runs").noneMatch(written::containsKey);
    }

    private static void assertNoRemarkWasOpen(StudyState state, int revision) {
        List<HistoryEntry> before = state.history().subList(0, revision);
        long made = before.stream()
                .filter(step -> step.action() == HistoryEntry.Action.REMARKED)
                .count();
        assertThat(state.remarks().subList(0, (int) made))
                .as("the remarks before a validation")
                .allMatch(remark -> remark.answer() != null
                        && before.stream()
                                .anyMatch(
                                        step -> step.by().equals(remark.answer().by())));
    }
}
