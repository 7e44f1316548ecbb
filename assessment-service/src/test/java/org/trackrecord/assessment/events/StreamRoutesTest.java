package org.trackrecord.assessment.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;
import static org.trackrecord.testsupport.Reads.resultKey;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.client.ApiClient;
import org.trackrecord.reports.Report;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Subscriber;
import org.trackrecord.testsupport.TestSignIn;

/** These correct Hungary's figures, and put them back. */
@QuarkusTest
class StreamRoutesTest {
    private static final String STREAM = "/api/assessments/stream";
    private static final String HUNGARY = "2011/2018/HU/employees";

    @Inject
    FakeIngest ingest;

    @Test
    void aCorrectionReachesAnOpenStream() throws Exception {
        ApiClient hungary = Clients.asAuthority("HU");
        Report original = ingest.report("HU", 2016);
        try (Subscriber live = Subscriber.to(Clients.as("viewer"), STREAM)) {
            long position =
                    ingest.merge("authority-HU", "state,year,employeesKilled,employeesSeriouslyInjured\nHU,2016,0,0");
            List<Subscriber.Event> events =
                    live.through(event -> resultKey(event.json().get("data")).equals(HUNGARY));
            JsonNode event = events.get(events.size() - 1).json();
            assertThat(event.get("authorsubject").asText()).isEqualTo("id-of-authority-HU");
            assertThat(event.at("/data/position").asLong()).isEqualTo(position);
            assertThat(event.at("/data/previousClassification").asText()).isEqualTo("possible-deterioration");
            assertThat(event.at("/data/classification").asText()).isEqualTo("acceptable");
            assertThat(hungary.get("/api/assessments/2018/HU/employees?minPosition=" + position)
                            .ok()
                            .get("decidedAtStep")
                            .asInt())
                    .isEqualTo(1);
        } finally {
            ingest.settle(ingest.file(original));
        }
    }

    @Test
    void aTicketOpensTheStreamAgainAndAgainAndNothingElse() throws Exception {
        JsonNode issued =
                Clients.as("viewer").post("/api/assessments/stream-tickets", "").ok();
        String url = issued.get("url").asText() + "?from=start";
        String ticket = issued.get("ticket").asText();
        try (Subscriber first = Subscriber.to(Clients.anonymous(), url);
                Subscriber again = Subscriber.resuming(
                        Clients.anonymous(), url, first.next().id())) {
            assertThat(again.next()).isEqualTo(first.next());
        }

        problem(Clients.anonymous().withToken(ticket).get("/api/assessments"), 401);
        problem(Clients.anonymous().get("/api/assessments?ticket=" + ticket), 401);
        problem(Clients.anonymous().get(STREAM + "/" + ticket + "x"), 401);
        problem(Clients.anonymous().post("/api/assessments/stream-tickets", ""), 401);
        problem(Clients.as("guest").post("/api/assessments/stream-tickets", ""), 403);
    }

    @Test
    void aTicketEndsWithItsTokenOrAfterTwelveHours() {
        Instant soon = Instant.now().plusSeconds(600).truncatedTo(ChronoUnit.SECONDS);
        ApiClient brief = Clients.with(TestSignIn.claims("viewer", "viewer").expirationTime(Date.from(soon)));

        assertThat(expiryOfATicketFor(brief)).isEqualTo(soon);
        assertThat(expiryOfATicketFor(Clients.as("viewer")))
                .isBetween(soon, Instant.now().plus(12, ChronoUnit.HOURS));
    }

    @Test
    void aFilterPicksItsEventsAndTheCursorsOfBothStreamsAreTheSame() throws Exception {
        ApiClient viewer = Clients.as("viewer");
        String filtered = STREAM + "?from=start&state=HU,at&state=BE&category=employees&set=2011";
        Predicate<Subscriber.Event> wanted =
                event -> resultKey(event.json().get("data")).matches("2011/.*/(HU|AT|BE)/employees");
        List<Subscriber.Event> whole;
        try (Subscriber all = Subscriber.to(viewer, STREAM + "?from=start")) {
            whole = all.through(event -> resultKey(event.json().get("data")).equals(HUNGARY));
        }
        Subscriber.Event last = whole.get(whole.size() - 1);
        Subscriber.Event skipped = whole.get(whole.size() - 2);
        List<Subscriber.Event> expected = whole.stream().filter(wanted).toList();
        assertThat(expected).hasSizeGreaterThan(3).doesNotContain(skipped);

        try (Subscriber some = Subscriber.to(viewer, filtered);
                Subscriber fromASkippedEvent = Subscriber.resuming(viewer, filtered, skipped.id());
                Subscriber unfiltered =
                        Subscriber.resuming(viewer, STREAM, expected.get(0).id())) {
            assertThat(some.through(last::equals)).isEqualTo(expected);
            assertThat(fromASkippedEvent.next()).isEqualTo(last);
            assertThat(unfiltered.next()).isEqualTo(whole.get(whole.indexOf(expected.get(0)) + 1));
        }
        problem(viewer.get(STREAM + "?state=ZZ"), 400);
        problem(viewer.get(STREAM + "?set=none"), 404);
    }

    @Test
    void theCursorMovesPastWhatAFilterLeavesOut() {
        StreamEvent hungary =
                new StreamEvent(new Feed.Place(1, "1"), new ResultKey("2011", 2018, "HU", Category.EMPLOYEES), "{}");
        StreamEvent austria =
                new StreamEvent(new Feed.Place(2, "2"), new ResultKey("2011", 2018, "AT", Category.EMPLOYEES), "{}");

        assertThat(StreamEvent.join(List.of(hungary, austria), hungary.about()::equals, Feed.Place::id))
                .isEqualTo("id: 1\ndata: {}\n\nid: 2\n\n");
    }

    private static Instant expiryOfATicketFor(ApiClient api) {
        return Instant.parse(api.post("/api/assessments/stream-tickets", "")
                .ok()
                .get("expiresAt")
                .asText());
    }

    @Test
    void aCursorFromElsewhereIsRefusedInsteadOfSkippingEvents() throws Exception {
        assertThat(problem(
                                Clients.as("viewer")
                                        .withHeader("Last-Event-ID", "7/x")
                                        .get(STREAM),
                                400)
                        .toString())
                .contains("from=start");
    }
}
