package org.trackrecord.systemtests.cluster;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.ClientCredentials;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Subscriber;

/** Sign-in at the real Keycloak, with our realm. Only the browser client's address and its tokens' life are changed. */
@Tag("slow")
class KeycloakIT {

    private static final Duration TOKEN_LIFE = Duration.ofSeconds(15);

    /** nginx's default proxy_buffer_size, which a response's status line and headers must fit. */
    private static final int HEADER_LIMIT = 4096;

    private static final String PASSWORD = UUID.randomUUID().toString();

    @TempDir
    static Path scratch;

    private static Keycloak keycloak;
    private static Installation installation;

    @BeforeAll
    static void start() throws Exception {
        keycloak = new Keycloak(Files.createDirectory(scratch.resolve("keycloak")));
        installation = new Installation("--oidc", keycloak.issuer()).closing(keycloak);
        keycloak.awaitReady();
        keycloak.changeClient("trackrecord", client -> {
            client.putArray("redirectUris").add(installation.url() + "/sign-in");
            client.withObjectProperty("attributes").put("access.token.lifespan", "" + TOKEN_LIFE.toSeconds());
        });
        installation
                .with("QUARKUS_OIDC_CREDENTIALS_SECRET", keycloak.secretOf("trackrecord"))
                .launch()
                .awaitHealthy();
    }

    @AfterAll
    static void stop() throws Exception {
        installation.close();
    }

    @Test
    void aScriptFilesForItsOwnStateWithItsClientCredentials() throws Exception {
        Command imported = importAs("authority-FR", keycloak.secretOf("authority-FR"));
        assertThat(imported.status()).as(imported.err()).isZero();

        ApiClient france = script("FR");
        JsonNode written = france.get("/api/reports/FR/2020/history").ok().at("/items/0");
        assertThat(written.get("by").asText()).isEqualTo("service-account-authority-fr");
        assertThat(written.get("byIssuer").asText()).isEqualTo(keycloak.issuer());
        assertThat(written.get("bySubject"))
                .isEqualTo(keycloak.read("/users?exact=true&username=service-account-authority-fr")
                        .required(0)
                        .get("id"));
        problem(france.put("/api/reports/DE/2020", "{\"totalKilled\": 1}"), 403);
        Subscriber.to(
                        installation.anonymous(),
                        france.post("/api/assessments/stream-tickets", "")
                                .ok()
                                .get("url")
                                .asText())
                .close();

        Command refused = importAs("authority-FR", keycloak.secretOf("authority-DE"));
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("Check its id and its secret");
    }

    @Test
    void everyScriptHasARandomSecretOfItsOwn() {
        assertThat(Reads.list(keycloak.read("/clients?search=true&clientId=authority-")))
                .map(client -> client.path("secret").asText())
                .hasSizeGreaterThan(40)
                .doesNotHaveDuplicates()
                .allMatch(secret -> secret.matches("[A-Za-z0-9]{32,}"));
    }

    @Test
    void aFormOutlivesItsTokenAndItsSessionAndNoResponseOverflowsAProxy() throws Exception {
        // Every role and a long name make the largest cookies that this realm gives.
        String user = keycloak.addUser("""
                {"username": "reporting.officer", "enabled": true, "attributes": {"state": ["SE"]},
                 "firstName": "Reporting officer for railway safety", "lastName": "Swedish national safety authority",
                 "credentials": [{"type": "password", "value": "%s"}]}""".formatted(PASSWORD));
        keycloak.grantEveryRole(user);
        try (BrowserTab tab = new BrowserTab(installation.url())) {
            List<Response> responses = new ArrayList<>();
            tab.page().onResponse(responses::add);
            tab.page().navigate("/reporting/SE/2020");
            signIn(tab.page());

            tab.field("Track-km").fill("1000");
            outliveTheToken();
            tab.button("Save the report").click();
            tab.sees("Saved as revision 1.");

            tab.field("Track-km").fill("2000");
            keycloak.endSessionsOf(user);
            outliveTheToken();
            tab.button("Save the report").click();
            tab.sees("Your sign-in has ended");
            Page second = tab.page()
                    .context()
                    .waitForPage(() -> tab.link("Sign in again in a new tab").click());
            signIn(second);
            assertThat(second.locator("header")).containsText("Reporting officer");
            tab.button("Save the report").click();
            tab.sees("Saved as revision 2.");

            List<Integer> withSession = responses.stream()
                    .filter(response -> response.url().startsWith(installation.url()))
                    .filter(response -> response.headersArray().stream()
                            .anyMatch(header -> header.value.matches("q_session[^=]*=[^;].*")))
                    .map(KeycloakIT::headerBytes)
                    .toList();
            System.out.println("Bytes of headers in the responses that set a session: " + withSession);
            assertThat(withSession)
                    .as("the sign-in and a renewal")
                    .hasSizeGreaterThan(1)
                    .allMatch(bytes -> bytes < HEADER_LIMIT);
        }
        JsonNode second = script("SE").get("/api/reports/SE/2020/history").ok().at("/items/1");
        assertThat(second.at("/figures/trackKm").asInt()).isEqualTo(2000);
        assertThat(second.get("bySubject").asText()).isEqualTo(user);
    }

    private static void signIn(Page page) {
        page.locator("#username").fill("reporting.officer");
        page.locator("#password").fill(PASSWORD);
        page.locator("#kc-login").click();
        page.waitForURL(url -> url.startsWith(installation.url()));
    }

    /** A slower machine only makes the token older. */
    private static void outliveTheToken() throws InterruptedException {
        Thread.sleep(TOKEN_LIFE.plusSeconds(2).toMillis());
    }

    private static int headerBytes(Response response) {
        return ("HTTP/1.1 200 " + response.statusText() + "\r\n\r\n").length()
                + response.headersArray().stream()
                        .mapToInt(header -> (header.name + ": " + header.value + "\r\n").length())
                        .sum();
    }

    private static ApiClient script(String state) {
        String client = "authority-" + state;
        return installation
                .anonymous()
                .withToken(ClientCredentials.token(keycloak.issuer(), client, keycloak.secretOf(client)));
    }

    private static Command importAs(String clientId, String secret) throws Exception {
        Path file = Files.writeString(scratch.resolve("figures.csv"), "state,year,totalKilled\nFR,2020,1\n");
        ProcessBuilder command = Command.script(List.of(
                "import",
                file.toString(),
                "--url",
                installation.url(),
                "--oidc",
                keycloak.issuer(),
                "--client-id",
                clientId));
        command.environment().put("TRACKRECORD_CLIENT_SECRET", secret);
        return Command.run(command);
    }
}
