package org.trackrecord.ingest;

import static org.trackrecord.testsupport.Reads.problem;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.SignInChecks;
import org.trackrecord.testsupport.TestSignIn;

@QuarkusTest
class RolesTest {
    private static final String FIGURES = "{\"totalKilled\": 1}";

    @Test
    void everyRoleReadsButNotWithAFlawedTokenOrNone() throws IOException {
        Sample.load();
        SignInChecks.assertOpenToEveryRoleAlone("/api/reports/FR/2020");
    }

    @Test
    void anAuthorityWritesForItsOwnStateOnly() {
        ApiClient malta = Clients.asAuthority("MT");
        malta.put("/api/reports/MT/2001", FIGURES).ok();
        problem(malta.put("/api/reports/CY/2001", FIGURES), 403);
        problem(malta.delete("/api/reports/FR/2020"), 403);
        problem(malta.put("/api/accidents/FR/a", "{\"date\": \"2013-07-12\"}"), 403);
        problem(malta.post("/api/imports", "state,year,totalKilled\nMT,2002,1\nCY,2002,1\n"), 403);
        problem(malta.put("/api/reference-sets/mine", "{}"), 403);
        problem(malta.get("/api/reports/MT/2002"), 404);

        problem(Clients.as("authority").put("/api/reports/MT/2001", FIGURES), 403);
    }

    @Test
    void otherRolesDoNotWriteReports() {
        for (String role : List.of("viewer", "commission", "engineer", "validator", "operator")) {
            ApiClient withState = Clients.with(TestSignIn.claims(role, role).claim("state", "MT"));
            problem(withState.put("/api/reports/MT/2003", FIGURES), 403);
        }
    }
}
