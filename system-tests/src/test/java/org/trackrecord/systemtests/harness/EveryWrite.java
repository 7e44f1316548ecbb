package org.trackrecord.systemtests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;

/** Every write of the OpenAPI documents, on a demo, in an order in which each has something to change. */
public final class EveryWrite {
    public record Request(ApiClient api, Operation route, String path, String body) {
        public Answer send(String query) {
            return api.send(route.method(), path + query, "application/json", BodyPublishers.ofString(body));
        }
    }

    /** Sends a request for real, with whatever it wants to do around that. */
    public interface Sender {
        JsonNode send(Request request) throws Exception;
    }

    private final Installation demo;
    private final Sender sender;
    private final int round;
    private final Map<String, Operation> routes;
    private final Set<String> unsent;

    private EveryWrite(Installation demo, int round, Sender sender) {
        this.demo = demo;
        this.round = round;
        this.sender = sender;
        // A replay writes to no log, even for real.
        routes = Operation.all(demo).stream()
                .filter(route -> route.takes("dryRun") && !route.id().equals("startReplay"))
                .collect(Collectors.toMap(Operation::id, route -> route));
        unsent = new HashSet<>(routes.keySet());
    }

    /** @param round from 0 to 9. Each has other content than those before it */
    public static void send(Installation demo, int round, Sender sender) throws Exception {
        EveryWrite writes = new EveryWrite(demo, round, sender);
        writes.casesAndEditions();
        writes.ledger();
        writes.studies();
        assertThat(writes.unsent).as("writes that are left out").isEmpty();
    }

    private void casesAndEditions() throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        ApiClient hungary = demo.asAuthority("HU");
        String text = "{\"text\": \"Round " + round + "\"}";
        send(hungary, "makeStatement", "/api/cases/2018-HU-employees/explanation", text);
        send(
                hungary,
                "writeMailAddresses",
                "/api/mail-addresses",
                "{\"addresses\": [\"safety" + round + "@example.org\"]}");
        String question = example("askQuery").replace("2016", "" + (2000 + round));
        send(
                agency,
                "withdrawQuery",
                "/api/queries/"
                        + send(agency, "askQuery", "/api/queries", question)
                                .get("id")
                                .asText(),
                "");
        send(
                hungary,
                "answerQuery",
                "/api/queries/"
                        + agency.post("/api/queries", question).ok().get("id").asText() + "/answer",
                text);
        send(agency, "writeCommentary", "/api/editions/2018/commentary", "{\"overall\": \"Round " + round + "\"}");
        send(agency, "issueDraft", "/api/editions/2018/drafts", example("issueDraft"));
        send(
                agency,
                "issueEdition",
                "/api/editions/2018",
                "{\"issuer\": \"The Agency\", \"reason\": \"Round " + round + "\"}");
    }

    private void ledger() throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        int year = 1980 + 2 * round;
        send(agency, "fileAccident", "/api/accidents/DE/brief", example("fileAccident"));
        send(agency, "withdrawAccident", "/api/accidents/DE/brief", "");
        send(agency, "declareAccidents", "/api/accident-declarations/DE/2004-2009", "{}");
        send(agency, "withdrawDeclaration", "/api/accident-declarations/DE/2004-2009", "");
        send(
                agency,
                "rememberHeadings",
                "/api/headings/HU",
                example("rememberHeadings").replace("Vonat", "Vonat" + round));
        send(agency, "fileReport", "/api/reports/DE/2009", example("fileReport"));
        send(agency, "withdrawReport", "/api/reports/DE/2009", "");
        send(agency, "fileReportFromAccidents", "/api/reports/MK/" + year + "/from-accidents", "{}");
        send(agency, "importFigures", "/api/imports", "state,year,totalKilled\nDE," + (year + 1) + ",3\n");
        send(
                agency,
                "importAccidents",
                "/api/accident-imports",
                "state,date,passengersKilled\nDE," + (year + 1) + "-01-01,1\n");
        String set = "/api/reference-sets/new-" + round;
        send(agency, "defineReferenceSet", set, example("defineReferenceSet"));
        send(agency, "importAdoptedValues", set + "/values", "Member State\tNRV 2 (× 10–9)\nFrance (FR)\t6,06\n");
    }

    private void studies() throws Exception {
        ApiClient engineer = demo.as(Role.ENGINEER);
        ApiClient validator = demo.as(Role.VALIDATOR);
        String route = "/api/studies/round-" + round;
        JsonNode demoStudy = engineer.get("/api/studies/example").ok();
        String crossing = demoStudy.at("/evaluation/crossings/0/id").asText();
        send(engineer, "writeDraft", route + "/draft", "{\"lengthKm\": 1}");
        send(engineer, "discardDraft", route + "/draft", "");
        send(engineer, "writeStudy", route, demoStudy.get("study").toString());
        send(engineer, "submitStudy", route + "/submission", "");
        send(validator, "makeRemark", route + "/remarks", "{\"crossing\": \"" + crossing + "\", \"text\": \"Why?\"}");
        send(validator, "returnStudy", route + "/return", "{\"reason\": \"See the remark\"}");
        send(engineer, "answerRemark", route + "/remarks/1/answer", "{\"text\": \"Because\"}");
        JsonNode revision = engineer.post(route + "/submission", "").ok().get("revision");
        send(validator, "validateStudy", route + "/validation", "{\"revision\": " + revision + "}");
        send(engineer, "recordOpening", route + "/opening", "{\"date\": \"2020-09-01\"}");
        send(engineer, "recordObservation", route + "/observations/" + crossing.replace(" ", "%20"), """
        {"date": "2021-06-01", "office": "An office", "trainsPerDay": 32, "vehiclesPerDay": 1100, "scores": {"approachSpeed": "45 km/h",
         "visibility": "good", "queuing": "rare-queues", "profile": "flat", "pedestrians": "footway"}}""");
        send(
                engineer,
                "recordMeasure",
                route + "/measures",
                example("recordMeasure").replace("PN24", crossing));
    }

    private String example(String id) {
        return routes.get(id).exampleBody();
    }

    private JsonNode send(ApiClient api, String id, String path, String body) throws Exception {
        unsent.remove(id);
        return sender.send(new Request(api, routes.get(id), path, body));
    }
}
