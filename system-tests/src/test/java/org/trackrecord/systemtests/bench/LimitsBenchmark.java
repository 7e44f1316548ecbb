package org.trackrecord.systemtests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.systemtests.bench.MadeUpFiles.joined;
import static org.trackrecord.systemtests.bench.MadeUpFiles.lines;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Reads;

/** How long a refusal takes just past each limit, at the first try. Each must name its limit, and no process may end. */
class LimitsBenchmark {
    private static final int MEGABYTE = 1024 * 1024;
    private static final String FIGURES = "/api/imports?dryRun=true";
    private static final String CROSSINGS = "/api/crossing-imports";

    private final SoftAssertions softly = new SoftAssertions();
    private ApiClient agency;
    private ApiClient engineer;

    @Test
    void justPastEachLimit() throws Exception {
        try (Installation demo = Builds.demo(Builds.today())) {
            agency = demo.launch().awaitHealthy().as(Role.AGENCY);
            engineer = demo.as(Role.ENGINEER);
            Map<String, Long> pids = demo.processes().pids();
            Thread.sleep(Builds.SETTLING.toMillis());
            texts();
            workbooks();
            otherTables();
            jsonBodies();
            whatIsOnRecord(demo.asAuthority("HU"));
            assertThat(demo.processes().pids())
                    .as("no process ran out of memory")
                    .isEqualTo(pids);
            softly.assertAll();
        }
    }

    private void texts() throws Exception {
        post("50 MB", agency, FIGURES, new byte[50 * MEGABYTE + 1]);
        post("200 MB", agency, FIGURES, gzip(new byte[200 * MEGABYTE + 1]));
        post("100,000 reports", agency, FIGURES, MadeUpFiles.wide(100_001));
        post(
                "2,000,000 rows",
                agency,
                FIGURES,
                gzip(EurostatFiles.sdmx(42)
                        .lines()
                        .limit(2_000_002)
                        .collect(Collectors.joining("\n"))
                        .getBytes(UTF_8)));
        post(
                "500 tables",
                agency,
                FIGURES,
                joined(
                        501,
                        "\n",
                        n -> n % 2 == 0
                                ? "state,year,othersKilled\nFR,2020,1\n"
                                : "year,state,othersKilled\n2020,FR,1\n"));
        post("1,000 cells", agency, FIGURES, "state,year,othersKilled\nFR,2020,1" + ",".repeat(998));
        post("262,144 characters", agency, FIGURES, "state,year,othersKilled\nFR,2020," + "1".repeat(262_144));
        post("5,000,000 cells", agency, FIGURES, EurostatFiles.jsonStat(104, 0));
        post("300,000 flagged", agency, FIGURES, EurostatFiles.jsonStat(7, 300_001));
        post("200,000 items", agency, FIGURES, "{\"dimension\": [" + joined(200_001, ",", n -> "1") + "]}");
    }

    private void workbooks() throws Exception {
        String table = "<row r='1'><c r='A1'><v>1</v></c></row>";
        post("200 sheets", agency, FIGURES, new MadeUpWorkbook(201, table).bytes());
        post("2,000 parts", agency, FIGURES, new MadeUpWorkbook(1997, table).bytes());
        post(
                "50,000,000 cells",
                agency,
                FIGURES,
                new MadeUpWorkbook(
                                1,
                                "<row r='1'><c r='A1' t='str'><v>state</v></c><c r='B1' t='str'><v>year</v></c><c r='C1' t='str'><v>othersKilled</v></c></row>"
                                        + joined(
                                                50_001,
                                                "",
                                                n -> "<row r='%d'><c r='ALL%<d'><v>1</v></c></row>".formatted(n + 2)))
                        .bytes());
        post(
                "1 MB in one row",
                agency,
                FIGURES,
                MadeUpWorkbook.ofCsv("x".repeat(MEGABYTE + 20_000)).bytes());

        post(
                "32 MB of distinct text",
                agency,
                FIGURES,
                new MadeUpWorkbook(1, table)
                        .with(
                                "xl/sharedStrings.xml",
                                "<sst>" + joined(400_000, "", "<si><t>%020d</t></si>"::formatted) + "</sst>")
                        .bytes());
        refused(
                "100,000 reports",
                " in a workbook",
                agency,
                FIGURES,
                MadeUpWorkbook.ofCsv(MadeUpFiles.wide(100_001)).bytes());
    }

    private void otherTables() throws Exception {
        post("20,000 rows", agency, "/api/accident-imports?dryRun=true", MadeUpFiles.accidents(20_001));
        post("verdicts can have 20,000", agency, "/api/reconciliations?set=2010-2015", MadeUpFiles.verdicts(20_001));
        post(
                "10,000 lines",
                agency,
                "/api/reference-sets/2010-2015/values?dryRun=true",
                MadeUpFiles.adoptedValues(10_001));
        post("2000 crossings", engineer, CROSSINGS, MadeUpFiles.crossings(2001));
        post(
                "20 options each",
                engineer,
                CROSSINGS + "/options",
                MadeUpFiles.options(2000, 20) + "PN2000,more,keep,1\n");
        post("1,000 kinds of field", engineer, CROSSINGS, "[" + joined(1001, ",", "{\"f%d\": 1}"::formatted) + "]");
        post(
                "list has over 50,000,000",
                engineer,
                CROSSINGS,
                "[" + joined(50_000, ",", n -> "{\"f%d\": 1}".formatted(n % 1000)) + "]");
    }

    private void jsonBodies() throws Exception {
        post("limit of 1 MB", agency, "/api/what-if", " ".repeat(MEGABYTE + 1));
        post(
                "1000 reports, accidents",
                agency,
                "/api/what-if",
                "{\"reports\": [" + joined(1001, ",", n -> "{\"state\": \"FR\", \"year\": 2020, \"figures\": {}}")
                        + "]}");
        post("limit of 8 MB", engineer, "/api/evaluations", " ".repeat(8 * MEGABYTE + 1));
        post(
                "1200000 JSON tokens",
                engineer,
                "/api/evaluations",
                "{\"crossings\": [" + joined(2000, ",", n -> "[" + "1,".repeat(600) + "1]") + "]}");
        post(
                "can have 2000 crossings",
                engineer,
                "/api/evaluations",
                "{\"crossings\": [" + joined(2001, ",", "{\"id\": \"%d\"}"::formatted) + "]}");
        post(
                "with 20 options",
                engineer,
                "/api/evaluations",
                "{\"crossings\": [{\"options\": [" + joined(21, ",", n -> "{}") + "]}]}");
        post(
                "20 alternatives",
                engineer,
                "/api/evaluations",
                "{\"alternatives\": {" + joined(21, ",", "\"%d\": {}"::formatted) + "}}");
        post(
                "trials",
                engineer,
                "/api/uncertainties?trafficSpread=0.3&trials=100001",
                Files.readString(Reads.example("line-100.json")));
    }

    private void whatIsOnRecord(ApiClient hungary) throws Exception {
        IntFunction<String> accidents = file ->
                lines("state,id,date,passengersKilled", 20_000, n -> "FR,a%d-%d,2015-03-24,1".formatted(file, n));
        fill("50000 accidents", 2, file -> agency.post("/api/accident-imports", accidents.apply(file)));
        String set =
                Files.readString(Reads.example("reference-set-2010-2015.json")).replace("2018", "2100");
        fill("50 reference sets", 47, n -> agency.put("/api/reference-sets/s" + n, set));
        fill(
                "100 statements",
                100,
                n -> hungary.put("/api/cases/2018-HU-employees/explanation", "{\"text\": \"" + n + "\"}"));
        fill(
                "50 versions",
                50,
                n -> agency.post("/api/editions/2016", "{\"issuer\": \"A benchmark\", \"reason\": \"" + n + "\"}"));
        fill("1,000 drafts", 1000, n -> engineer.put("/api/studies/d" + n + "/draft", "{}"));
    }

    private void fill(String limit, int room, IntFunction<Answer> write) throws Exception {
        IntStream.range(0, room).forEach(n -> write.apply(n).ok());
        time(limit, "", () -> write.apply(room));
    }

    private void post(String limit, ApiClient api, String path, String body) throws Exception {
        post(limit, api, path, body.getBytes(UTF_8));
    }

    private void post(String limit, ApiClient api, String path, byte[] body) throws Exception {
        refused(limit, "", api, path, body);
    }

    private void refused(String limit, String where, ApiClient api, String path, byte[] body) throws Exception {
        time(limit, where, () -> api.send("POST", path, "application/json", BodyPublishers.ofByteArray(body)));
    }

    /** @param limit words of the refusal */
    private void time(String limit, String where, Callable<Answer> request) throws Exception {
        double millis = Timings.once(() -> {
            Answer answer = request.call();
            softly.assertThat(answer.status()).as(limit).isIn(400, 413, 422);
            softly.assertThat(answer.json().path("detail").asText()).contains(limit);
        });
        Timings.report("Refused past \"%s\"%s: %.0f ms", limit, where, millis);
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}
