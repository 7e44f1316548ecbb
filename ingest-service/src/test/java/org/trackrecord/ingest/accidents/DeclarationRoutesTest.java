package org.trackrecord.ingest.accidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;

/** These write for Ukraine, which the sample does not have. */
@QuarkusTest
class DeclarationRoutesTest {
    private static final String ROUTE = "/api/accident-declarations/UA/";

    private final ApiClient ukraine = Clients.asAuthority("UA");

    @Test
    void aDeclarationIsMadeReadAndWithdrawnAndSaysWhatItDoesNotCover() {
        ukraine.put("/api/reports/UA/2005", "{\"othersKilled\": 2}").ok();

        assertThat(ukraine.put(ROUTE + "2004-2009", "{\"note\": \"Checked\"}")
                        .ok()
                        .get("warnings")
                        .findValuesAsText("field"))
                .containsExactly("othersKilled");
        JsonNode stored = ukraine.get(ROUTE + "2004-2009").ok();
        assertThat(Reads.all(ukraine, "/api/accident-declarations?state=UA")).containsExactly(stored);
        assertThat(ukraine.put(ROUTE + "2004-2009", stored.toString())
                        .ok()
                        .get("changed")
                        .asBoolean())
                .isFalse();
        assertThat(ukraine.get("/reporting?state=UA").body()).contains("2004–2009", "Checked");

        ukraine.delete(ROUTE + "2004-2009").ok();
        problem(ukraine.get(ROUTE + "2004-2009"), 404);
        assertThat(ukraine.get(ROUTE + "2004-2009/history").ok().findValuesAsText("withdrawn"))
                .containsExactly("false", "true");
    }

    @ParameterizedTest
    @CsvSource({"UA/2009-2004, 422", "UA/2004-2199, 422", "UA/1900-2004, 422", "UA/2004, 400", "FR/2004-2009, 403"})
    void aBadDeclarationIsRefused(String path, int status) {
        problem(ukraine.put("/api/accident-declarations/" + path, "{}"), status);
    }
}
