package org.trackrecord.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Subscriber;
import org.trackrecord.testsupport.Waits;

/** Sends requests to an installation, and writes down as JSON what a program would see. */
record Transcript(Installation installation) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> HEADERS = List.of("ETag", "Location", "Content-Disposition");

    /** Each answer, under its request's number and line. Every write has had all its effects before the next request. */
    ObjectNode of(List<ScriptedRequest> requests) throws IOException, InterruptedException {
        ObjectNode answers = JSON.createObjectNode();
        awaitEffects();
        for (ScriptedRequest request : requests) {
            ApiClient api = client(request);
            ObjectNode answer = send(api, request);
            if (answer.has("Location")) {
                answer.set("outcome", awaitReplay(api, answer.get("Location").asText()));
            }
            if (!request.method().equals("GET") && answer.path("body").has("position")) {
                awaitEffects();
            }
            answers.set(answers.size() + 1 + ". " + request.line(), answer);
        }
        return answers;
    }

    /** Makes a backup, and gives its events by topic and partition. */
    ObjectNode ofLogs(Path backup) throws IOException, InterruptedException {
        Command saved = installation.command("backup", backup.toString());
        assertThat(saved.status()).as(saved.err()).isZero();
        return logsIn(backup);
    }

    /** Each log must start with exactly the events that it had. A new version of the method may add corrections. */
    static void assertGoOnFrom(JsonNode earlier, JsonNode later) {
        earlier.forEachEntry((log, events) -> assertThat(Reads.list(later.path(log)))
                .as(log)
                .startsWith(Reads.list(events).toArray(JsonNode[]::new)));
    }

    /** By subject and revision, so that one more event does not put all the later ones out of step. */
    static ObjectNode byRevision(JsonNode logs) {
        ObjectNode events = JSON.createObjectNode();
        logs.forEach(log -> log.forEach(
                event -> events.set(event.get("key").asText() + " #" + event.at("/value/expectedrevision"), event)));
        return events;
    }

    static ObjectNode logsIn(Path backup) throws IOException {
        ObjectNode logs = JSON.createObjectNode();
        for (String text : PinnedRelease.unzipped(backup).split("\n")) {
            JsonNode line = JSON.readTree(text);
            if (line.has("value")) {
                logs.withArrayProperty(line.get("topic").asText() + "-" + line.get("partition"))
                        .addObject()
                        .put("key", line.get("key").asText())
                        .set("value", JSON.readTree(line.get("value").asText()));
            }
        }
        return logs;
    }

    private ApiClient client(ScriptedRequest request) throws IOException {
        String[] roleAndState = request.user().split("-");
        ApiClient api = request.user().equals("nobody")
                ? installation.anonymous()
                : roleAndState.length == 2
                        ? installation.asAuthority(roleAndState[1])
                        : installation.as(Role.valueOf(request.user().toUpperCase(Locale.ROOT)));
        for (Map.Entry<String, String> header : request.headers().entrySet()) {
            api = api.withHeader(header.getKey(), header.getValue());
        }
        return api;
    }

    private ObjectNode send(ApiClient api, ScriptedRequest request) throws IOException, InterruptedException {
        ApiClient typed = request.body().startsWith("{") ? api.withHeader("Content-Type", "application/json") : api;
        HttpResponse<InputStream> response = typed.exchange(
                request.method(),
                request.path(),
                BodyPublishers.ofString(request.body()),
                BodyHandlers.ofInputStream());
        String type = response.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        ObjectNode answer =
                JSON.createObjectNode().put("status", response.statusCode()).put("Content-Type", type);
        HEADERS.forEach(name -> response.headers().firstValue(name).ifPresent(value -> answer.put(name, value)));
        try (InputStream body = response.body()) {
            return answer.set(
                    "body",
                    type.equals("text/event-stream")
                            ? stream(api, request.path())
                            : PinnedBodies.asJson(type, body.readAllBytes()));
        }
    }

    /** A stream has no end, so it is read as far as the last event published. */
    private ArrayNode stream(ApiClient api, String path) throws IOException, InterruptedException {
        List<JsonNode> published = KafkaTopic.assessments(installation).events();
        assertThat(published).as("the classification events on the topic").isNotEmpty();
        String last = published.get(published.size() - 1).get("id").asText();
        ArrayNode events = JSON.createArrayNode();
        try (Subscriber subscriber = Subscriber.to(api, path)) {
            subscriber
                    .through(event -> event.id().equals(last))
                    .forEach(event -> events.addObject()
                            .put("id", event.id())
                            .put("event", event.name())
                            .set("data", event.json()));
        }
        return events;
    }

    private static JsonNode awaitReplay(ApiClient operator, String location) {
        return await().atMost(Waits.LIMIT)
                .until(
                        () -> operator.get(location).ok(),
                        replay -> !replay.get("status").asText().equals("running"));
    }

    private void awaitEffects() throws IOException {
        ApiClient viewer = installation.as(Role.VIEWER);
        long position = viewer.get("/api/status/ingest")
                .ok()
                .at("/consumers/0/position")
                .asLong();
        Reads.awaitPublished(viewer, position);
        viewer.get("/api/cases?minPosition=" + position).ok();
    }
}
