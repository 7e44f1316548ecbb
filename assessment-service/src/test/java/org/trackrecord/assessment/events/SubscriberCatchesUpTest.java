package org.trackrecord.assessment.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.client.ApiClient;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Report;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Subscriber;

/** A subscriber that starts from the lists and applies the stream ends equal to the API, wherever it is cut off. */
@QuarkusTest
class SubscriberCatchesUpTest {
    private static final String STREAM = "/api/assessments/stream?events=results,cases&state=SK,HU&set=2011";
    private static final List<String> OF_A_CASE = List.of("id", "status", "classification", "actions", "owed");

    private final ApiClient viewer = Clients.as("viewer");
    private final Map<String, JsonNode> known = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private String cursor;

    @Inject
    FakeIngest ingest;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void itEndsEqualToTheApi(long seed) throws Exception {
        Random random = new Random(seed);
        List<Report> before = ingest.ledger().reports("SK");
        long position = ingest.ledger().position();
        ingest.settle(position);
        known.putAll(lists());
        cursor = null;
        try {
            for (int round = 0; round < 5; round++) {
                try (Subscriber stream = cursor == null
                        ? Subscriber.to(viewer, STREAM + "&from=" + position)
                        : Subscriber.resuming(viewer, STREAM, cursor)) {
                    for (int write = random.nextInt(3); write >= 0; write--) {
                        change(random, before);
                    }
                    // It takes some of the events, and drops the connection in the middle of the rest.
                    Map<String, JsonNode> wanted = lists();
                    for (int taken = random.nextInt(12); taken > 0 && !known.equals(wanted); taken--) {
                        apply(stream.next());
                    }
                }
            }
        } finally {
            before.forEach(report -> {
                if (!ingest.ledger().reports("SK").contains(report)) {
                    ingest.settle(ingest.file(report));
                }
            });
        }
        // This change comes last, so that equal lists cannot be those of an earlier moment.
        Report marked = ingest.report("HU", 2016);
        try (Subscriber stream = cursor == null
                ? Subscriber.to(viewer, STREAM + "&from=" + position)
                : Subscriber.resuming(viewer, STREAM, cursor)) {
            ingest.settle(ingest.merge(
                    "agency", "state,year,trainKm\nHU,2016," + (marked.figures().get(Figure.TRAIN_KM) + seed)));
            Map<String, JsonNode> wanted = lists();
            assertThat(known).isNotEqualTo(wanted);
            while (!known.equals(wanted)) {
                apply(stream.next());
            }
        } finally {
            ingest.settle(ingest.file(marked));
        }
    }

    @Test
    void aCursorOfAnotherLogOrOfOtherKindsIsRefused() {
        for (String from :
                List.of("0-1/0/2/12345~start", "start~9/2018-HU-employees/1", "start~start~start", "99999999")) {
            problem(viewer.get(STREAM + "&from=" + from), 400);
        }
        problem(viewer.get("/api/assessments/stream?from=1"), 400);
        problem(viewer.get("/api/assessments/stream?events=result"), 400);
    }

    private void change(Random random, List<Report> reports) {
        Report report = reports.get(random.nextInt(reports.size()));
        Map<Figure, Double> figures = new HashMap<>(report.figures());
        figures.put(Figure.EMPLOYEES_KILLED, (double) random.nextInt(40));
        ingest.settle(
                random.nextInt(4) == 0
                        ? ingest.withdraw(report)
                        : ingest.file(new Report("SK", report.year(), report.source(), figures)));
    }

    private void apply(Subscriber.Event event) {
        assertThat(ids.add(event.json().get("id").asText()))
                .as("no event comes twice")
                .isTrue();
        cursor = event.id();
        ObjectNode data = (ObjectNode) event.json().get("data");
        if (event.json().get("type").asText().equals("org.trackrecord.case.changed.v1")) {
            known.put(data.get("id").asText(), data.retain(OF_A_CASE));
        } else if (data.get("removed").asBoolean()) {
            known.remove(Reads.resultKey(data));
        } else {
            known.put(Reads.resultKey(data), data.remove(List.of("binding", "removed", "position")));
        }
    }

    private Map<String, JsonNode> lists() {
        Map<String, JsonNode> items = new HashMap<>();
        for (String state : List.of("SK", "HU")) {
            all(viewer, "/api/assessments?set=2011&state=" + state)
                    .forEach(result -> items.put(Reads.resultKey(result), result));
            all(viewer, "/api/cases?state=" + state)
                    .forEach(file -> items.put(file.get("id").asText(), ((ObjectNode) file).retain(OF_A_CASE)));
        }
        return items;
    }
}
