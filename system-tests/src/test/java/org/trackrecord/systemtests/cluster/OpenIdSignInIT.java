package org.trackrecord.systemtests.cluster;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.trackrecord.testsupport.Reads.problem;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.folder.ProgramFolder;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.standalone.signin.TokenHolder;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Waits;

/** Sign-in as in a cluster, through an OpenID provider. */
@ExtendWith(SharedCluster.class)
@Order(1)
@Tag("slow")
class OpenIdSignInIT {
    private static final List<String> SERVICES = List.of("/api/reports", "/api/assessments", "/api/status/crossing");
    private static FakeOpenIdProvider provider;
    private static Installation installation;

    @BeforeAll
    static void share(Installation shared) {
        installation = shared;
        provider = SharedCluster.provider();
    }

    @Test
    void afterAKeyRotationEveryServiceTakesTheNewKeyAndDropsTheOld() throws Exception {
        ApiClient before =
                installation.anonymous().withToken(provider.token(TokenHolder.of(Role.AUTHORITY, "FR", null)));
        SERVICES.forEach(path -> before.get(path).ok());
        before.put("/api/reports/FR/2020", "{\"totalKilled\": 1}").ok();
        problem(before.put("/api/reports/DE/2020", "{\"totalKilled\": 1}"), 403);

        provider.rotateKey();

        ApiClient after = installation.anonymous().withToken(provider.token(TokenHolder.of(Role.VIEWER)));
        for (String path : SERVICES) {
            await().atMost(Waits.LIMIT).until(() -> after.get(path).status() == 200);
            problem(before.get(path), 401);
        }
    }

    @Test
    void theDataFoldersOwnTokensAreRefusedAndAProgramIsNotRedirected() throws Exception {
        problem(
                installation
                        .anonymous()
                        .withToken(installation.tokens().of(Role.AGENCY))
                        .get(SERVICES.get(0)),
                401);
        problem(installation.anonymous().get(SERVICES.get(0)), 401);
    }

    @Test
    void aBrowserSignsInAtTheProviderAndItsSessionHoldsInEveryService() {
        try (BrowserTab tab = new BrowserTab(installation.url())) {
            tab.page().navigate("/operations");
            tab.button("Continue").click();
            assertThat(tab.page()).hasURL(installation.url() + "/operations");
            assertThat(tab.page().locator("header")).containsText("Control room (operator)");

            Locator crossing = tab.page().locator("[data-service=crossing]");
            crossing.getByText("Dry run").click();
            assertThat(crossing).containsText("0 differences");
            String forged = "() => fetch('/api/replays/ingest', {method: 'POST'}).then(answer => answer.status)";
            assertThat(tab.page().evaluate(forged)).isEqualTo(403);

            tab.button("Sign out").click();
            tab.link("Sign in again").click();
            assertThat(tab.button("Continue")).isVisible();
        }
    }

    @Test
    void aServiceWithNoProviderAndNoKeyRefusesToStart() throws Exception {
        ProcessBuilder bare = new ProcessBuilder(
                "java",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                ProgramFolder.locate().jar(Service.INGEST).toString());
        bare.environment()
                .putAll(Map.of(
                        "QUARKUS_HTTP_HOST",
                        "127.0.0.1",
                        "QUARKUS_HTTP_PORT",
                        "0",
                        "KAFKA_BOOTSTRAP_SERVERS",
                        installation.kafka(),
                        "QUARKUS_MONGODB_CONNECTION_STRING",
                        installation.mongodb()));
        Command refused = Command.run(bare);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.out() + refused.err())
                .contains("'quarkus.oidc.auth-server-url' property must be configured");
    }
}
