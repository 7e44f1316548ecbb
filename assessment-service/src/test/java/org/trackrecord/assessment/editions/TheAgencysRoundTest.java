package org.trackrecord.assessment.editions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.assessment.cases.CaseFoldRules;
import org.trackrecord.assessment.method.SetBuilder;
import org.trackrecord.client.ApiClient;
import org.trackrecord.json.Json;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.Report;
import org.trackrecord.testsupport.AccessiblePdf;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Downloads;
import org.trackrecord.testsupport.SavedViews;

/** The assessment of 2020 from the chase list to the site, under a set of its own. */
@QuarkusTest
class TheAgencysRoundTest {
    private static final String EDITION = "/api/editions/2020";
    private static final String SET = "?set=round";
    private static final String DUE = LocalDate.now(ZoneOffset.UTC).plusDays(30).toString();

    private final ApiClient agency = Clients.as("agency");
    private final ApiClient hungary = Clients.asAuthority("HU");

    @Inject
    FakeIngest ingest;

    @TempDir
    Path folder;

    @Test
    void theAgencyChasesAsksConsultsIssuesAndPublishes() throws Exception {
        ingest.file(new SetBuilder("round")
                .binding(false)
                .applies(2020, 2020)
                .members("AT", "HU")
                .nrv("HU", Measure.EMPLOYEES, 9.31e-9)
                .build());
        Report report = ingest.report("HU", 2018);
        try {
            chaseAndAsk(report);
            consult(report);
        } finally {
            ingest.settle(ingest.file(report));
        }
        publish();
        SavedViews.assertEqualToTheLog(new CaseFoldRules().log);
    }

    private void chaseAndAsk(Report report) throws Exception {
        // Hungary's report of 2018 is missing, which blocks all its results.
        ingest.withdraw(report);
        List<JsonNode> lacking = all(agency, "/api/completeness" + SET + "&year=2020");
        assertThat(lacking).map(state -> -state.get("blocks").asInt()).isSorted();
        assertThat(lacking)
                .filteredOn(state -> state.get("state").asText().equals("HU"))
                .singleElement()
                .satisfies(state -> {
                    assertThat(state.get("blocks").asInt()).isEqualTo(6);
                    assertThat(state.at("/missing/0").toString()).contains("2018", "trainKm");
                });
        assertThat(agency.get("/completeness" + SET + "&year=2020").body()).contains("Please report for 2018: ");

        // The Agency asks. A retry asks nothing more, and nobody but Hungary reads or answers it.
        String question = "{\"state\": \"hu\", \"text\": \"Where is 2018? <b>Secret</b>\", \"due\": \"%s\"}";
        problem(agency.post("/api/queries", question.formatted("2001-01-01")), 422);
        String id = agency.post("/api/queries", question.formatted(DUE))
                .ok()
                .get("id")
                .asText();
        assertThat(agency.post("/api/queries", question.formatted(DUE))
                        .ok()
                        .get("id")
                        .asText())
                .isEqualTo(id);
        problem(Clients.asAuthority("AT").get("/api/queries/" + id), 403);
        problem(Clients.asAuthority("AT").put("/api/queries/" + id + "/answer", "{\"text\": \"Ours\"}"), 403);
        assertThat(Clients.asAuthority("AT").get("/queries").body()).doesNotContain("Secret");
        assertThat(hungary.get("/queries").body()).contains("&lt;b&gt;Secret");
        assertThat(Clients.as("viewer").get("/api/obligations/HU").body())
                .contains("\"due\":\"" + DUE, id)
                .doesNotContain("Secret");
        Calendar calendar = new CalendarBuilder()
                .build(new StringReader(
                        hungary.get("/api/obligations/HU/calendar.ics").body()));
        assertThat(calendar.validate().hasErrors()).isFalse();
        assertThat(calendar.<VEvent>getComponents("VEVENT"))
                .map(event -> event.getDateTimeStart().getDate() + " "
                        + event.getSummary().getValue())
                .contains(DUE + " Answer the Agency's query " + id);

        ingest.file(report);
        hungary.put("/api/queries/" + id + "/answer", "{\"text\": \"It is back. Secret\"}")
                .ok();
        assertThat(agency.get("/api/queries/" + id).ok().at("/answer/text").asText())
                .startsWith("It is back.");
        assertThat(hungary.get("/api/obligations/HU").body()).doesNotContain("\"" + id + "\"");
        problem(agency.delete("/api/queries/" + id), 409);
    }

    private void consult(Report report) throws Exception {
        // The draft has the Agency's words, says what it is, and is no edition.
        agency.put(
                        EDITION + "/commentary" + SET,
                        "{\"overall\": \"A <i>quiet</i> year\", \"results\": {\"HU-employees\": \"Track works\", \"AT-employees\": \"Unprinted\"}}")
                .ok();
        String draft = "{\"issuer\": \"Safety unit\", \"commentsDue\": \"" + DUE + "\"}";
        agency.post(EDITION + "/drafts" + SET, draft).ok();
        assertThat(agency.post(EDITION + "/drafts" + SET, draft)
                        .ok()
                        .get("number")
                        .asInt())
                .isOne();
        problem(agency.get(EDITION + SET), 404);
        Path pdf = Downloads.save(hungary, EDITION + "/drafts/1/report.pdf" + SET, folder.resolve("draft.pdf"));
        assertThat(Downloads.text(pdf))
                .contains(
                        "DRAFT 1, for comment by",
                        "A <i>quiet</i> year",
                        "The Agency comments: Track works",
                        "Europe's trend")
                .doesNotContain("Unprinted");

        // Hungary comments and corrects a figure. The Agency sees both before it issues.
        hungary.put(
                        "/api/queries/"
                                + all(hungary, "/api/queries?status=open")
                                        .get(0)
                                        .get("id")
                                        .asText() + "/answer",
                        "{\"text\": \"Secret\"}")
                .ok();
        ingest.merge(
                "authority-HU",
                "state,year,employeesKilled\nHU,2018," + (report.figures().get(Figure.EMPLOYEES_KILLED) + 1));
        JsonNode standing = all(agency, EDITION + "/drafts" + SET).get(0);
        assertThat(standing.get("answered")).hasToString("[\"HU\"]");
        assertThat(standing.get("awaited").toString()).contains("AT");
        assertThat(standing.get("changedSince").findValuesAsText("state")).containsOnly("HU");
        assertThat(standing.get("provisional").findValuesAsText("state")).contains("HU");
        assertThat(agency.get("/editions/2020" + SET).body())
                .contains("Draft 1, for comment by", "Hungary, employees.");
    }

    private void publish() throws Exception {
        // The edition ends the invitations that are still open.
        String official = agency.post(EDITION + SET, "{\"issuer\": \"Safety unit\"}")
                .ok()
                .get("by")
                .asText();
        assertThat(all(agency, "/api/queries?status=open")).isEmpty();
        Path report = Downloads.save(agency, EDITION + "/report.pdf" + SET, folder.resolve("report.pdf"));
        assertThat(Downloads.text(report))
                .contains("earlier years' cases", "2018 Hungary, employees Possible deterioration")
                .doesNotContain("DRAFT");
        AccessiblePdf.assertConforms(Files.readAllBytes(report));

        // The site stands alone, and holds no query and nobody's name.
        try (ZipFile site = new ZipFile(Downloads.save(agency, EDITION + "/site.zip" + SET, folder.resolve("site.zip"))
                .toFile())) {
            assertThat(site.getInputStream(site.getEntry("report.pdf"))).hasBinaryContent(Files.readAllBytes(report));
            for (ZipEntry file : site.stream()
                    .filter(file -> !file.getName().endsWith(".pdf"))
                    .toList()) {
                String text = text(site, file.getName());
                assertThat(text).doesNotContain("Secret", "Unprinted", official, "<script");
                assertThat(Jsoup.parse(text).select("[href], [src]"))
                        .allMatch(link -> site.getEntry(link.attr("href").split("#", -1)[0]) != null);
            }
            assertThat(text(site, "index.html")).contains("A &lt;i&gt;quiet", "<svg", "Hungary, employees");
            assertThat(text(site, "HU.html")).contains("Track works");
            assertThat(text(site, "results.csv")
                            .lines()
                            .findFirst()
                            .orElseThrow()
                            .replaceAll("[^\\w,]", "")
                            .split(",", -1))
                    .containsExactlyElementsOf(Json.MAPPER
                            .readTree(text(site, "results.csv-metadata.json"))
                            .findValuesAsText("name"));
        }
    }

    private static String text(ZipFile site, String name) throws IOException {
        return new String(site.getInputStream(site.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
}
