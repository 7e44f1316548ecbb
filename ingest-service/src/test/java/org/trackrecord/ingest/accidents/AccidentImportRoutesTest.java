package org.trackrecord.ingest.accidents;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;

/** These write for Moldova and Georgia, which the sample does not have. */
@QuarkusTest
class AccidentImportRoutesTest {

    private static final String ROUTE = "/api/accident-imports";

    @Test
    void theAgencysListIsSaidToBeIncompleteAndNoneOfItsTextIsStored() {
        ApiClient moldova = Clients.asAuthority("MD");
        JsonNode preview = moldova.post(ROUTE + "?dryRun=true", AccidentFileTest.INVESTIGATIONS)
                .ok();
        assertThat(preview.get("warnings").toString()).contains("is not complete", "is not a count");
        assertThat(preview.get("leftOut").toString()).contains("Title");
        assertThat(preview.get("toConfirm")).isEmpty();
        assertThat(moldova.get("/api/accidents/MD/MD-1").status()).isEqualTo(404);

        String confirm = ROUTE + "?expect=" + preview.get("fingerprint").asText();
        assertThat(moldova.post(confirm, AccidentFileTest.INVESTIGATIONS)
                        .ok()
                        .get("changed")
                        .asInt())
                .isOne();
        assertThat(moldova.post(confirm, AccidentFileTest.INVESTIGATIONS)
                        .ok()
                        .get("changed")
                        .asInt())
                .isZero();
        assertThat(moldova.get("/api/accidents/MD/MD-1/history").ok().toString())
                .contains("\"passengersKilled\":3")
                .doesNotContain("Jane");
        assertThat(Clients.asAuthority("FR")
                        .post(ROUTE, AccidentFileTest.INVESTIGATIONS)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void theTemplateCorrectsAnAccidentAndKeepsItsDescription() {
        ApiClient agency = Clients.as("agency");
        agency.put(
                        "/api/accidents/GE/a",
                        "{\"date\": \"2001-01-01\", \"passengersKilled\": 1, \"description\": \"Derailment\"}")
                .ok();
        String filled = agency.get("/api/templates/accidents.csv").body() + "GE,a,2001-01-01,2" + ",".repeat(12);

        assertThat(agency.withHeader("If-None-Match", "*").post(ROUTE, filled).status())
                .isEqualTo(412);
        assertThat(agency.post(ROUTE, "Tram accidents\n" + filled).status()).isEqualTo(422);
        assertThat(agency.post(ROUTE, filled).ok().at("/changes/0/replaces").asInt())
                .isOne();
        assertThat(agency.get("/api/accidents/GE/a").ok().toString()).contains("\"passengersKilled\":2", "Derailment");
    }

    @Test
    void twoAccidentsOfOneDayWithoutIdsAreBothKeptThoughTheyComeInTwoUploads() {
        ApiClient georgia = Clients.asAuthority("GE");
        String heading = "date,othersKilled\n";
        georgia.post(ROUTE, heading + "2002-05-05,1\n").ok();

        assertThat(georgia.post(ROUTE, heading + "2002-05-05,2\n")
                        .ok()
                        .get("warnings")
                        .toString())
                .contains("beside 2002-05-05");
        assertThat(georgia.post(ROUTE, heading + "2002-05-05,2\n2002-05-05,1\n")
                        .ok()
                        .get("changed")
                        .asInt())
                .isZero();
        assertThat(georgia.post(ROUTE, heading + "2002-05-05,1\n2002-05-05,1\n")
                        .ok()
                        .get("changed")
                        .asInt())
                .isOne();
        assertThat(Reads.all(georgia, "/api/accidents?state=GE"))
                .filteredOn(accident -> accident.get("date").asText().equals("2002-05-05"))
                .map(accident -> accident.get("othersKilled").asInt())
                .containsExactly(1, 2, 1);
    }
}
