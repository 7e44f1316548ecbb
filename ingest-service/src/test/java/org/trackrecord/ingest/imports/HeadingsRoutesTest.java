package org.trackrecord.ingest.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Clients;

/** These write for Albania, which the sample does not have. */
@QuarkusTest
class HeadingsRoutesTest {
    private static final String PATH = "/api/headings/AL";
    private static final String SHEET = "Siguria %1$d\nViti;Udhëtarë të vrarë;Tren-km;Shënime\n%1$d;2;0,4;ok\n";
    private static final String SAID = """
            {"headings": [{"text": "viti", "meaning": "year"}, {"text": "Udhëtarë të vrarë", "meaning": "passengersKilled"},
              {"text": "Tren-km", "meaning": "trainKm", "unit": "million"}, {"text": "Shënime", "meaning": "ignore"},
              {"text": "Siguria 2001", "meaning": "ignore"}, {"text": "Total", "meaning": "totalKilled"},
              {"text": "Data", "meaning": "date"}, {"text": "Treguesi", "meaning": "indicator"}]}
            """;

    @Test
    void whatAStateHasExplainedOnceGoesStraightInNextYear() throws Exception {
        ApiClient albania = Clients.asAuthority("AL");
        assertThat(problem(albania.post("/api/imports", SHEET.formatted(2001)), 422)
                        .get("errors")
                        .findValuesAsText("text"))
                .containsExactly("Viti", "Udhëtarë të vrarë", "Tren-km", "Shënime");
        albania.put(PATH + "?dryRun=true", SAID).ok();
        assertThat(albania.get(PATH).ok().get("headings")).isEmpty();
        problem(Clients.asAuthority("FR").put(PATH, SAID), 403);
        albania.put(PATH, SAID).ok();

        albania.post("/api/imports", SHEET.formatted(2002)).ok();
        albania.post("/api/imports", "Treguesi;2003\nUdhëtarë të vrarë;5\nShënime;7\n")
                .ok();
        albania.post("/api/imports", "unit,accident,geo,time,values\nNR,TOTAL,AL,2004,9\n")
                .ok();
        albania.post("/api/accident-imports", "Data;Udhëtarë të vrarë;Shënime\n2002-05-06;2;Tiranë\n")
                .ok();

        assertThat(albania.get("/api/reports/AL/2002").ok().get("figures"))
                .hasToString("{\"passengersKilled\":2,\"trainKm\":400000}");
        assertThat(albania.get("/api/reports/AL/2003").ok().get("figures")).hasToString("{\"passengersKilled\":5}");
        assertThat(albania.get("/api/reports/AL/2004?source=eurostat").ok().get("figures"))
                .hasToString("{\"significantAccidents\":9}");
        problem(Clients.as("agency").post("/api/imports?dryRun=true&state=FR", SHEET.formatted(2002)), 422);
        assertThat(albania.put(PATH, albania.get(PATH).body())
                        .ok()
                        .get("changed")
                        .asBoolean())
                .isFalse();
        assertThat(albania.get(PATH + "/history").ok().findValuesAsText("revision"))
                .containsExactly("1");
    }

    @Test
    void whatCouldNotBeAppliedIsRefused() {
        String wrong = """
                {"headings": [{"text": "A", "meaning": "yeer"}, {"text": "a.", "meaning": "year"},
                  {"text": "2020", "meaning": "year"}, {"text": "B", "meaning": "totalKilled", "unit": "million"}]}
                """;
        assertThat(problem(Clients.as("agency").put(PATH, wrong), 422)
                        .get("errors")
                        .findValuesAsText("code"))
                .containsExactly("not-one-of", "heading-twice", "heading-without-letter", "unit-of-no-distance");
    }
}
