package org.trackrecord.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.trackrecord.testsupport.Reads.problem;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Date;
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

    @Test
    void aTokenThatIsRememberedAsGoodStillExpiresOnTime() throws InterruptedException {
        Instant expiry = Instant.now().plusSeconds(3).truncatedTo(ChronoUnit.SECONDS);
        ApiClient api = Clients.anonymous()
                .withToken(TestSignIn.token(
                        TestSignIn.claims("viewer", "soon gone").expirationTime(Date.from(expiry))));
        int status = api.get("/api/reports?state=MT").status();
        assumeTrue(Instant.now().isBefore(expiry), "The machine was too busy to use the token in time");
        assertThat(status).isEqualTo(200);

        Thread.sleep(Duration.between(Instant.now(), expiry).toMillis() + 1100);

        problem(api.get("/api/reports?state=MT"), 401);
    }
}
