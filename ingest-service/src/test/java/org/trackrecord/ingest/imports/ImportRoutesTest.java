package org.trackrecord.ingest.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.ingest.Sample;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;

/** These write for Moldova, which the sample does not have. */
@QuarkusTest
class ImportRoutesTest {
    private static final String DRY = "/api/imports?dryRun=true";
    private static final int MEGABYTE = 1024 * 1024;
    private ApiClient agency;

    @BeforeEach
    void signIn() throws IOException {
        Sample.load();
        agency = Clients.as("agency");
    }

    @Test
    void aDryRunShowsOldBesideNewAndItsFingerprintConfirmsOnlyThat() {
        agency.put("/api/reports/MD/2001", "{\"totalKilled\": 1, \"trackKm\": 1150}")
                .ok();
        String file = "Country;Year;Total killed;Train-km (million)\nMoldova;2001;2;4,5\nEU28;2001;900;4000\n";
        JsonNode preview = agency.post(DRY, file).ok();
        assertThat(preview.at("/changes/0"))
                .hasToString(
                        "{\"state\":\"MD\",\"year\":2001,\"source\":\"csi\",\"figure\":\"totalKilled\",\"before\":1,\"after\":2}");
        assertThat(preview.at("/leftOut/0/examples/0").asText()).isEqualTo("EU28");
        assertThat(agency.get("/api/reports/MD/2001").ok().get("revision").asInt())
                .isEqualTo(1);

        String confirm = "/api/imports?expect=" + preview.get("fingerprint").asText();
        agency.post("/api/imports", "state,year,totalKilled\nMD,2001,3\n").ok();
        problem(agency.post(confirm, file), 412);
        agency.post("/api/imports", "state,year,totalKilled\nMD,2001,1\n").ok();
        assertThat(agency.post(confirm, file).ok().get("changed").asInt()).isEqualTo(1);
        assertThat(agency.post(confirm, file).ok().get("changed").asInt()).isZero();
        assertThat(agency.get("/api/reports/MD/2001").ok().get("figures"))
                .hasToString("{\"totalKilled\":2,\"trainKm\":4500000,\"trackKm\":1150}");
    }

    @Test
    void aFileThatContradictsItsReadingIsStoredOnlyWithItsOwnDryRunsFingerprint() {
        String table = "state,year,Fatalities\nMD,1990,2\n";
        String file = "Suicides\n" + table;
        assertThat(problem(agency.post("/api/imports", file), 422).get("detail").asText())
                .contains("\"Suicides\"", "expect");
        problem(
                agency.post(
                        "/api/imports?expect="
                                + agency.post(DRY, table)
                                        .ok()
                                        .get("fingerprint")
                                        .asText(),
                        file),
                412);
        problem(agency.get("/api/reports/MD/1990"), 404);

        JsonNode preview = agency.post(DRY, file).ok();
        assertThat(preview.get("toConfirm")).containsExactly(preview.at("/warnings/0"));
        assertThat(agency.post(
                                "/api/imports?expect="
                                        + preview.get("fingerprint").asText(),
                                file)
                        .ok()
                        .get("changed")
                        .asInt())
                .isOne();
    }

    @Test
    void aFigureFarFromTheRecordIsShownBesideItByAnImportAndByACheck() {
        String far = "SK 2025: totalKilled is 300, far from the record: ";
        JsonNode check = agency.post(
                        "/api/reports/SK/2025/checks", "{\"totalKilled\": 300, \"significantAccidents\": 70}")
                .ok();

        assertThat(check.get("farFromRecord").findValuesAsText("message"))
                .singleElement()
                .asString()
                .startsWith(far)
                .endsWith(" in 2024");
        assertThat(agency.post(DRY, "state,year,totalKilled\nSK,2025,300\n")
                        .ok()
                        .get("warnings"))
                .isEqualTo(check.get("warnings"));
        problem(agency.get("/api/reports/SK/2025"), 404);
    }

    @Test
    void oneBadCellKeepsTheWholeFileOut() {
        JsonNode refusal =
                problem(agency.post("/api/imports", "state;year;Train-km (million)\nMD;2003;4\nMD;2004;1,234\n"), 422);
        assertThat(refusal.at("/errors/0/row").asInt()).isEqualTo(3);
        assertThat(refusal.at("/errors/0/column").asText()).isEqualTo("Train-km (million)");
        problem(agency.get("/api/reports/MD/2003"), 404);
    }

    @Test
    void anAuthorityTakesItsOwnRowsFromAFileOfManyStates() throws Exception {
        ApiClient moldova = Clients.asAuthority("MD");
        String file = "state,year,totalKilled\nMD,2006,1\nFR,2006,1\n";
        assertThat(problem(moldova.post(DRY, file), 403).get("detail").asText()).contains("state=MD");
        assertThat(moldova.post(DRY + "&state=MD", file).ok().get("changes").findValuesAsText("state"))
                .containsExactly("MD");
        assertThat(moldova.post(DRY, "year,totalKilled\n2006,1\n").ok().findValuesAsText("state"))
                .containsExactly("MD");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "text/csv; charset=utf-8",
                "multipart/form-data; boundary=b"
            })
    void aFileComesUnderAnyContentType(String type) {
        String file = "state,year,trainKm\r\nMD,2008,4.5E+06\r\n";
        String body = type.startsWith("multipart")
                ? "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n" + file
                        + "\r\n--b--\r\n"
                : file;
        assertThat(agency.send("POST", DRY, type, BodyPublishers.ofString(body))
                        .ok()
                        .at("/changes/0/after")
                        .asLong())
                .isEqualTo(4_500_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anExportImportsAgainUnchanged(String format) {
        byte[] export = agency.exchange(
                        "GET", "/api/exports/reports." + format, BodyPublishers.noBody(), BodyHandlers.ofByteArray())
                .body();
        JsonNode again = send(export).ok();
        assertThat(again.get("reports").asInt()).isGreaterThanOrEqualTo(405);
        assertThat(again.get("changes")).isEmpty();
    }

    @Test
    void theTemplateImportsOnceItIsFilledIn() {
        String filled = agency.get("/api/templates/reports.csv").body() + "MD,2010,7" + ",".repeat(19);
        assertThat(agency.post(DRY, filled).ok().get("changes").findValuesAsText("figure"))
                .containsExactly("passengersKilled");
    }

    @Test
    void severalArchivesOfGigabytesAreRefusedAtOnceAndTheServiceGoesOn() throws Exception {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write(new byte[16 * MEGABYTE]);
        }
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        for (int count = 0; count < 256; count++) {
            member.writeTo(archive);
        }
        List<CompletableFuture<Answer>> answers = IntStream.range(0, 5)
                .mapToObj(any -> CompletableFuture.supplyAsync(
                        () -> send(archive.toByteArray()), task -> new Thread(task).start()))
                .toList();
        answers.forEach(answer ->
                assertThat(problem(answer.join(), 413).get("detail").asText()).contains("200 MB"));
        agency.get("/q/health/ready").ok();
    }

    @Test
    void aChunkedBodyIsCutOffAtTheLimit() {
        problem(
                agency.send(
                        "POST",
                        DRY,
                        "text/csv",
                        BodyPublishers.ofByteArrays(Collections.nCopies(51, new byte[MEGABYTE]))),
                413);
    }

    private Answer send(byte[] file) {
        return agency.send("POST", DRY, "application/octet-stream", BodyPublishers.ofByteArray(file));
    }

    @Test
    void aEurostatDownloadGoesUnderEurostatUnlessTheSenderSaysOtherwise() throws IOException {
        ApiClient api = Clients.as("agency");
        String file = Files.readString(Reads.example("imports/eurostat-own-source.tsv"));

        assertThat(api.post("/api/imports?dryRun=true", file)
                        .ok()
                        .get("changes")
                        .findValuesAsText("source"))
                .containsOnly("eurostat");
        assertThat(api.post("/api/imports?dryRun=true&source=csi", file)
                        .ok()
                        .get("changes")
                        .findValuesAsText("source"))
                .containsOnly("csi");
    }
}
