package org.trackrecord.ingest.accidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;

/** These write for Moldova, which the sample does not have. */
@QuarkusTest
class RegisterRoutesTest {
    private final ApiClient moldova = Clients.asAuthority("MD");

    @Test
    void aYearIsCountedFromItsListAndSaysWhenItNoLongerAgrees() {
        String report = "/api/reports/MD/2014";
        moldova.put(report, "{\"trainKm\": 4000000, \"othersKilled\": 9}").ok();
        String list = """
        id,date,Type of accident,Level crossing users killed,Unauthorised persons seriously injured
        a,2014-01-05,Level crossing accident,2,
        b,2014-03-01,rolling-stock-in-motion,,1
        c,2014-12-31,Derailment of train,,
        d,2014-06-01,Meteor,1,
        e,2015-01-01,fire,,
        """;
        JsonNode preview =
                moldova.post("/api/accident-imports?dryRun=true", list).ok();
        assertThat(preview.get("toConfirm").findValuesAsText("text")).containsExactly("Meteor");
        moldova.post(
                        "/api/accident-imports?expect="
                                + preview.get("fingerprint").asText(),
                        list)
                .ok();

        assertThat(problem(moldova.post(report + "/from-accidents", "{}"), 422)
                        .get("errors")
                        .findValuesAsText("field"))
                .containsExactly("accidents/MD/d");
        moldova.put("/api/accidents/MD/d", "{\"date\": \"2014-06-01\", \"type\": \"other\", \"totalKilled\": 1}")
                .ok();
        assertThat(problem(moldova.post(report + "/from-accidents", "{}"), 422)
                        .at("/errors/0/code")
                        .asText())
                .isEqualTo("accident-without-groups");
        moldova.delete("/api/accidents/MD/d").ok();

        assertThat(moldova.post(report + "/from-accidents?dryRun=true", "{}")
                        .ok()
                        .get("differences")
                        .toString())
                .contains("{\"figure\":\"othersKilled\",\"reported\":9,\"counted\":0}");
        problem(moldova.get("/api/accident-declarations/MD/2014-2014"), 404);
        assertThat(moldova.post(report + "/from-accidents", "{}")
                        .ok()
                        .get("revision")
                        .asInt())
                .isEqualTo(2);
        assertThat(moldova.post(report + "/from-accidents", "{}")
                        .ok()
                        .get("changed")
                        .asBoolean())
                .isFalse();
        JsonNode stored = moldova.get(report).ok();
        assertThat(stored.get("figures")
                        .propertyStream()
                        .filter(figure -> figure.getValue().asInt() > 0)
                        .map(Object::toString))
                .containsExactly(
                        "levelCrossingUsersKilled=2",
                        "unauthorisedSeriouslyInjured=1",
                        "totalKilled=2",
                        "totalSeriouslyInjured=1",
                        "significantAccidents=3",
                        "levelCrossingAccidents=1",
                        "rollingStockInMotionAccidents=1",
                        "trainKm=4000000");
        assertThat(stored.get("figures").size()).isEqualTo(16);
        assertThat(stored.get("differsFromAccidents").toString()).isEqualTo("[]");
        assertThat(moldova.get("/api/accident-declarations/MD/2014-2014")
                        .ok()
                        .get("complete")
                        .asBoolean())
                .isTrue();

        assertThat(moldova.delete("/api/accidents/MD/c")
                        .ok()
                        .at("/warnings/0/code")
                        .asText())
                .isEqualTo("differs-from-accidents");
        assertThat(moldova.get(report).ok().get("differsFromAccidents").toString())
                .isEqualTo("[{\"figure\":\"significantAccidents\",\"reported\":3,\"counted\":2}]");
        assertThat(moldova.get("/reporting/MD/2014").body()).contains("no longer agrees");
    }

    @Test
    void anEmptyListGivesAQuietYearButWipesOutNoReport() {
        moldova.put("/api/reports/MD/1998", "{\"othersKilled\": 9}").ok();

        assertThat(problem(moldova.post("/api/reports/MD/1998/from-accidents", "{}"), 422)
                        .at("/errors/0/code")
                        .asText())
                .isEqualTo("no-accident-on-record");
        assertThat(moldova.post("/api/reports/MD/1997/from-accidents", "{}")
                        .ok()
                        .at("/figures/totalKilled"))
                .hasToString("0");
    }

    @Test
    void aYearThatIsNotOverCannotBeCounted() {
        assertThat(problem(moldova.post("/api/reports/MD/" + Year.now(ZoneOffset.UTC) + "/from-accidents", "{}"), 422)
                        .at("/errors/0/code")
                        .asText())
                .isEqualTo("year-not-over");
    }

    @Test
    void aListSentAgainWithTypesGivesThemToItsAccidentsAndOneWithoutKeepsThem() {
        String untyped = "date,Passengers killed\n2011-02-03,1\n";
        moldova.post("/api/accident-imports", untyped).ok();
        moldova.post("/api/accident-imports", "date,type,Passengers killed\n2011-02-03,fire,1\n")
                .ok();

        assertThat(moldova.post("/api/accident-imports", untyped)
                        .ok()
                        .get("changed")
                        .asInt())
                .isZero();
        assertThat(Reads.all(moldova, "/api/accidents?state=MD&year=2011"))
                .map(accident -> accident.get("type").asText())
                .containsExactly("fire");
    }

    @Test
    void theRegisterIsSearchedFilteredAndPaged() {
        moldova.post(
                        "/api/accident-imports",
                        IntStream.range(0, 1200)
                                .mapToObj(n -> "r%d,%s,%s,"
                                        .formatted(
                                                n, LocalDate.of(2001, 1, 1).plusDays(n), n % 3 == 0 ? "fire" : "other"))
                                .collect(Collectors.joining("\n", "id,date,type,Passengers killed\n", "")))
                .ok();

        assertThat(Reads.all(moldova, "/api/accidents?state=MD&year=2001&type=fire"))
                .hasSize(122);
        assertThat(moldova.get("/reporting/MD/accidents?year=2001&type=fire&page=3")
                        .body()
                        .replaceAll("\\s+", " "))
                .contains("122 found, page 3 of 3", ">r0<", "?year=2001&amp;type=fire&amp;page=2")
                .doesNotContain(">r1<", ">r363<");
        assertThat(moldova.get("/reporting/MD/accidents?search=R1199").body()).containsPattern("\\b1\\s+found");
    }
}
