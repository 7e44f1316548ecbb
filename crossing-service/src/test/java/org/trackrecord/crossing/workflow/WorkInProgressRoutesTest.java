package org.trackrecord.crossing.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.testsupport.Clients;

@QuarkusTest
class WorkInProgressRoutesTest {

    private static final String UNFINISHED = Examples.json("""
            {'name': 'Half done', 'trainsPerDay': 'about 30', 'crossings': [{'id': 'PN1'}]}""").toString();

    @Test
    void anythingIsKeptAsItWasPutAndSaysWhatItLacks() {
        ApiClient engineer = Clients.as("engineer");
        String path = "/api/studies/unfinished/draft";

        assertThat(engineer.put(path, UNFINISHED).ok().findValuesAsText("field"))
                .contains("lengthKm", "trainsPerDay", "crossings[PN1].family");
        assertThat(engineer.put(path, UNFINISHED).ok().get("revision").asInt()).isEqualTo(1);
        assertThat(engineer.get(path).ok().get("study")).hasToString(UNFINISHED);
        problem(engineer.get("/api/studies/unfinished"), 404);
        problem(engineer.withHeader("If-Match", "\"0\"").put(path, "{}"), 412);
        problem(engineer.put(path, "{"), 400);
        problem(Clients.as("validator").get(path), 403);
        assertThat(engineer.get(path).ok().get("study")).hasToString(UNFINISHED);

        engineer.delete(path).ok();
        problem(engineer.get(path), 404);
        assertThat(engineer.put(path, "{}").ok().get("revision").asInt()).isEqualTo(3);
    }

    @Test
    void aDraftLeavesItsStudyAndItsHistoryAlone() {
        ApiClient engineer = Clients.as("engineer");
        String path = "/api/studies/drafted";
        engineer.put(path, Examples.line("").toString()).ok();
        JsonNode submitted = engineer.post(path + "/submission", "").ok();

        engineer.put(path + "/draft", UNFINISHED).ok();

        assertThat(engineer.get(path).ok().get("revision")).isEqualTo(submitted.get("revision"));
        assertThat(all(engineer, path + "/history")).hasSize(2);
        assertThat(engineer.get(path + "/draft").ok().get("basedOn").asInt()).isEqualTo(2);
    }
}
