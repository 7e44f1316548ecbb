package org.trackrecord.crossing.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.testsupport.Clients;

@QuarkusTest
class RemarkRoutesTest {
    private static final String PATH = "/api/studies/remarked";
    private static final String REMARK = "{\"crossing\": \"A\", \"text\": \"Attach the counts.\"}";
    private static final String ANSWER = "{\"text\": \"Attached.\"}";

    @Test
    void anOpenRemarkStandsInTheWayOfValidationUntilItIsAnswered() {
        ApiClient engineer = Clients.as("engineer");
        ApiClient validator = Clients.as("validator");
        ObjectNode study = Examples.line(Examples.DECLARED, Examples.crossing("A", "rural", 10, ""));
        engineer.put(PATH, study.toString()).ok();
        problem(validator.post(PATH + "/remarks", REMARK), 409);
        engineer.post(PATH + "/submission", "").ok();
        problem(engineer.post(PATH + "/remarks", REMARK), 403);
        problem(validator.post(PATH + "/remarks", REMARK.replace("\"A\"", "\"Z\"")), 422);
        problem(validator.post(PATH + "/remarks", "{\"crossing\": \"A\", \"text\": \" \"}"), 422);
        assertThat(validator
                        .post(PATH + "/remarks?dryRun=true", REMARK)
                        .ok()
                        .get("dryRun")
                        .asBoolean())
                .isTrue();
        assertThat(engineer.get(PATH + "/remarks").ok().get("items")).isEmpty();

        JsonNode made = validator.post(PATH + "/remarks", REMARK).ok();
        assertThat(validator.post(PATH + "/remarks", REMARK).ok()).as("a retry").isEqualTo(made);
        assertThat(engineer.get(PATH).ok().at("/evaluation/beforeValidation").findValuesAsText("code"))
                .containsExactly("remark-open");
        assertThat(problem(validator.post(PATH + "/validation", "{\"revision\": 3}"), 409)
                        .at("/errors/0/code")
                        .asText())
                .isEqualTo("remark-open");

        validator.post(PATH + "/return", "{\"reason\": \"See the remark.\"}").ok();
        engineer.put(PATH, study.put("note", "Counts").toString()).ok();
        problem(validator.put(PATH + "/remarks/1/answer", ANSWER), 403);
        problem(engineer.put(PATH + "/remarks/2/answer", ANSWER), 404);
        engineer.put(PATH + "/remarks/1/answer?dryRun=true", ANSWER).ok();
        assertThat(engineer.get(PATH + "/remarks").ok().at("/items/0/answer").isNull())
                .isTrue();
        engineer.put(PATH + "/remarks/1/answer", ANSWER).ok();
        engineer.post(PATH + "/submission", "").ok();
        assertThat(validator.get(PATH).ok().get("returnedRevision").asInt()).isEqualTo(4);

        validator.post(PATH + "/validation", "{\"revision\": 7}").ok();
        assertThat(validator.get(PATH).ok().get("returnedRevision").isNull()).isTrue();
        engineer.put(PATH + "/remarks/1/answer", ANSWER).ok();
        problem(engineer.put(PATH + "/remarks/1/answer", "{\"text\": \"Something else.\"}"), 409);
    }
}
