package org.trackrecord.crossing.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;

@QuarkusTest
class SheetRoutesTest {
    private ApiClient engineer;

    @BeforeEach
    void signIn() throws Exception {
        engineer = Clients.as("engineer");
    }

    @Test
    void aListBecomesASheetToCompleteAndThatSheetAStudy() throws Exception {
        String list =
                "CODE_LIGNE;LIBELLE;MNEMO;PK\n1000;PN 2;CLASSE 32;012+050\n1000;PN 1;CLASSE 17;009+663\n2000;PN 1;CLASSE 17;001+000\n";
        problem(Clients.as("viewer").post("/api/crossing-imports?line=1000", list), 403);
        JsonNode line = engineer.post("/api/crossing-imports?line=001000&fromKm=10", list)
                .ok();
        assertThat(line.get("lacks")).hasToString("{\"PN 2\":[\"trainsPerDay\",\"trainSpeedKmh\",\"tracks\"]}");

        String sheet = engineer.post("/api/crossings/exports/crossings.csv", line.toString())
                .body();
        assertThat(sheet)
                .startsWith(engineer.get("/api/crossings/templates/crossings.csv")
                                .body()
                                .strip() + ",crossingClass\r\n");
        JsonNode completed = engineer.post(
                        "/api/crossing-imports", sheet.replace("pedestrian,,,,", "pedestrian,1,30,100,"))
                .ok();
        assertThat(completed.get("lacks")).isEmpty();
        JsonNode evaluation = engineer.post(
                        "/api/evaluations", "{\"lengthKm\": 5, \"crossings\": " + completed.get("crossings") + "}")
                .ok();
        assertThat(evaluation.at("/crossings/0/id").asText()).isEqualTo("PN 2");
    }

    @Test
    void aStoredStudysCostsGoThroughASpreadsheet() throws Exception {
        JsonNode stored = engineer.put("/api/studies/imported-costs", Files.readString(Reads.example("study.json")))
                .ok();
        String route = "/api/crossing-imports/options?study=imported-costs";
        byte[] workbook = engineer.exchange(
                        "GET",
                        "/api/crossings/exports/options.xlsx?study=imported-costs",
                        BodyPublishers.noBody(),
                        BodyHandlers.ofByteArray())
                .body();
        assertThat(engineer.send("POST", route, "application/octet-stream", BodyPublishers.ofByteArray(workbook))
                        .ok()
                        .get("study"))
                .isEqualTo(stored.get("study"));

        Answer priced = engineer.post(route, "PN;Option;Coût (k€)\nPN20;bridge;8 000\n");
        JsonNode revised = engineer.withHeader("If-Match", priced.header("ETag"))
                .put("/api/studies/imported-costs", priced.ok().get("study").toString())
                .ok();
        assertThat(revised.at("/study/crossings/0/options/2/cost").asLong()).isEqualTo(8_000_000);
        assertThat(revised.get("revision").asInt()).isEqualTo(2);
        problem(engineer.post("/api/crossing-imports?study=absent", "PN;TMJA\nPN20;7000\n"), 404);
    }
}
