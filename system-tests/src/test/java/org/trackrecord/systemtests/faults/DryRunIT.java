package org.trackrecord.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.KafkaTopic;
import org.trackrecord.systemtests.harness.Operation;
import org.trackrecord.testsupport.Reads;

/** Sends every write of the three OpenAPI documents as a dry run, and then for real, which shows that there was something to write. */
@Tag("slow")
class DryRunIT {
    private final Map<String, Operation> untried = new HashMap<>();
    private Map<String, Operation> writes;
    private Installation demo;

    @Test
    void noDryRunChangesALog() throws Exception {
        try (Installation started = Installation.start("--demo")) {
            demo = started;
            // A replay writes to no log, even for real.
            Operation.all(demo).stream()
                    .filter(route -> route.takes("dryRun") && !route.id().equals("startReplay"))
                    .forEach(route -> untried.put(route.id(), route));
            writes = Map.copyOf(untried);
            casesAndEditions();
            ledger();
            studies();
        }
        assertThat(untried.keySet()).as("writes that this test leaves out").isEmpty();
    }

    private void casesAndEditions() throws IOException {
        ApiClient agency = demo.as(Role.AGENCY);
        ApiClient hungary = demo.asAuthority("HU");
        send(hungary, "makeStatement", "writeMailAddresses");
        send(agency, "askQuery", "withdrawQuery", "writeCommentary", "issueDraft");
        sendTo(
                hungary,
                "answerQuery",
                "/api/queries/HU-2/answer",
                writes.get("answerQuery").exampleBody());
        send(agency, "issueEdition");
    }

    private void ledger() throws IOException {
        ApiClient agency = demo.as(Role.AGENCY);
        send(
                agency,
                "fileAccident",
                "withdrawAccident",
                "declareAccidents",
                "withdrawDeclaration",
                "rememberHeadings",
                "fileReport",
                "withdrawReport");
        sendTo(agency, "fileReportFromAccidents", "/api/reports/MK/1998/from-accidents", "{}");
        sendTo(agency, "importFigures", "/api/imports", "state,year,totalKilled\nMK,1999,3\n");
        sendTo(agency, "importAccidents", "/api/accident-imports", "state,date,passengersKilled\nMK,1999-01-01,1\n");
        sendTo(
                agency,
                "defineReferenceSet",
                "/api/reference-sets/new",
                writes.get("defineReferenceSet").exampleBody());
        sendTo(
                agency,
                "importAdoptedValues",
                "/api/reference-sets/new/values",
                "Member State\tNRV 2 (× 10–9)\nFrance (FR)\t6,06\n");
    }

    private void studies() throws IOException {
        ApiClient engineer = demo.as(Role.ENGINEER);
        ApiClient validator = demo.as(Role.VALIDATOR);
        String route = "/api/studies/dry";
        JsonNode demoStudy = engineer.get("/api/studies/example").ok();
        String crossing = demoStudy.at("/evaluation/crossings/0/id").asText();
        sendTo(engineer, "writeDraft", route + "/draft", "{\"lengthKm\": 1}");
        sendTo(engineer, "discardDraft", route + "/draft", "");
        sendTo(engineer, "writeStudy", route, demoStudy.get("study").toString());
        sendTo(engineer, "submitStudy", route + "/submission", "");
        sendTo(validator, "makeRemark", route + "/remarks", "{\"crossing\": \"" + crossing + "\", \"text\": \"Why?\"}");
        sendTo(validator, "returnStudy", route + "/return", "{\"reason\": \"See the remark\"}");
        sendTo(engineer, "answerRemark", route + "/remarks/1/answer", "{\"text\": \"Because\"}");
        JsonNode revision = engineer.post(route + "/submission", "").ok().get("revision");
        sendTo(validator, "validateStudy", route + "/validation", "{\"revision\": " + revision + "}");
        sendTo(engineer, "recordOpening", route + "/opening", "{\"date\": \"2020-09-01\"}");
        sendTo(engineer, "recordObservation", route + "/observations/" + crossing.replace(" ", "%20"), """
        {"date": "2021-06-01", "office": "An office", "trainsPerDay": 32, "vehiclesPerDay": 1100, "scores": {"approachSpeed": "45 km/h",
         "visibility": "good", "queuing": "rare-queues", "profile": "flat", "pedestrians": "footway"}}""");
        sendTo(
                engineer,
                "recordMeasure",
                route + "/measures",
                writes.get("recordMeasure").exampleBody().replace("PN24", crossing));
    }

    private void send(ApiClient api, String... ids) throws IOException {
        for (String id : ids) {
            sendTo(api, id, writes.get(id).examplePath(Map.of()), writes.get(id).exampleBody());
        }
    }

    private void sendTo(ApiClient api, String id, String path, String body) throws IOException {
        String method = untried.remove(id).method();
        List<Integer> before = events();

        assertThat(api.send(method, path + "?dryRun=true", "application/json", BodyPublishers.ofString(body))
                        .ok()
                        .path("dryRun")
                        .asBoolean())
                .as(id)
                .isTrue();
        assertThat(events()).as("the logs after a dry run of %s", id).isEqualTo(before);

        api.send(method, path, "application/json", BodyPublishers.ofString(body))
                .ok();
        assertThat(events()).as("the logs after %s", id).isNotEqualTo(before);
    }

    private List<Integer> events() throws IOException {
        ApiClient viewer = demo.as(Role.VIEWER);
        Reads.awaitPublished(
                viewer,
                viewer.get("/api/assessments?year=2010&state=LU")
                        .ok()
                        .get("position")
                        .asLong());
        List<Integer> counts = new ArrayList<>();
        for (String log : List.of("reports", "assessments", "cases", "studies")) {
            counts.add(new KafkaTopic(demo.kafkaClient(Map.of()), "trackrecord." + log)
                    .events()
                    .size());
        }
        return counts;
    }
}
