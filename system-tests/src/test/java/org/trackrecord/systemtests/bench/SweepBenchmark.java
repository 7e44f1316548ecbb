package org.trackrecord.systemtests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.EveryWrite;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.Operation;
import org.trackrecord.testsupport.Reads;

/** Times every route of the OpenAPI documents, every page and the commands: on the sample, and again once it has grown. */
class SweepBenchmark {
    /** A stream has no end, and a replay's id is not known before it runs. Other benchmarks time both. */
    private static final Set<String> UNTIMED = Set.of("streamEvents", "streamEventsWithTicket", "readReplay");

    private static final Map<String, String> FALLBACKS = Map.of("format", "csv", "service", "assessment");

    /** Where the document's examples do not make a whole request. */
    private static final Map<String, String> PATHS = Map.of(
            "listChanges",
            "/api/assessments/changes?from=1&to=2",
            "compareRevisions",
            "/api/studies/opened/changes?from=1&to=2",
            "exportStoredSheet",
            "/api/crossings/exports/crossings.csv?study=example",
            "readChecks",
            "/api/studies/opened/checks",
            "downloadCrossingSheet",
            "/api/studies/example/crossings/PN%2041/sheet.pdf");

    private static final List<String> PAGES = List.of(
            "/",
            "/states/DE",
            "/assessments/2018/HU/employees",
            "/targets",
            "/cases",
            "/cases/2018-HU-employees",
            "/to-do",
            "/queries",
            "/completeness",
            "/editions",
            "/editions/2018",
            "/data-quality",
            "/reporting?state=all",
            "/reporting?state=DE",
            "/reporting/DE/2016",
            "/reporting/DE/accidents",
            "/reporting/DE/accidents?search=7&year=2010",
            "/studies",
            "/studies/example",
            "/operations",
            "/api/assessments/2018/report.pdf?state=DE",
            "/api/assessments/2018/HU/employees?asOf=2");

    /** The calculations whose documents have no example. */
    private static final Map<String, String> BODIES = Map.of(
            "reconcile",
            MadeUpFiles.verdicts(200),
            "importCrossings",
            MadeUpFiles.crossings(200),
            "importOptions",
            MadeUpFiles.options(100, 5));

    private static final Map<String, String> QUERIES = Map.of(
            "appraiseStudy",
            "?valueOfFatality=3000000&discountRate=0.04&years=30",
            "tryStudy",
            "?trafficSpread=0.3",
            "optimiseVariants",
            "?trainSpeedKmh=80,120&trainsPerDay=30,48");

    private static final List<String> LARGE_STATES = List.of("DE", "PL", "FR", "HU");

    @TempDir
    Path scratch;

    private final Random random = new Random(2027);
    private final List<ApiClient> readers = new ArrayList<>();
    private int roundsOfWrites;

    @Test
    void everyRouteOnTheSampleAndOnALargeInstallation() throws Exception {
        try (Installation demo = Builds.demo(Builds.today()).launch().awaitHealthy()) {
            for (Role role : List.of(Role.AGENCY, Role.ENGINEER, Role.OPERATOR)) {
                readers.add(demo.as(role));
            }
            Map<String, Long> pids = demo.processes().pids();
            List<Operation> routes = Operation.all(demo);
            giveEachReadSomething(demo, routes);
            List<String> paths = Stream.concat(
                            routes.stream()
                                    .filter(route -> route.method().equals("GET") && !UNTIMED.contains(route.id()))
                                    .map(route -> PATHS.getOrDefault(route.id(), route.examplePath(FALLBACKS))),
                            PAGES.stream())
                    .distinct()
                    .toList();
            // Once to warm the services up.
            sweep(demo, paths, routes, 1);
            Map<String, Double> small = sweep(demo, paths, routes, 3);
            grow(demo);
            Map<String, Double> large = sweep(demo, paths, routes, 3);
            long last = readers.get(0)
                    .get("/api/assessments?year=2010")
                    .ok()
                    .get("position")
                    .asLong();
            for (int back = 1; back <= 8; back++) {
                readers.get(0)
                        .get("/api/assessments?year=2018&asOf=" + (last - back))
                        .ok();
            }
            assertThat(demo.processes().pids())
                    .as("no process ran out of memory")
                    .isEqualTo(pids);
            for (String name : large.keySet().stream()
                    .sorted(Comparator.comparing(large::get).reversed())
                    .toList()) {
                Timings.report(
                        "%s: %.0f ms; large: %.0f ms; ratio %.1f",
                        name, small.get(name), large.get(name), large.get(name) / small.get(name));
            }
        }
    }

    private void giveEachReadSomething(Installation demo, List<Operation> routes) throws IOException {
        ApiClient engineer = demo.as(Role.ENGINEER);
        engineer.put(
                        "/api/studies/opened",
                        engineer.get("/api/studies/example").ok().get("study").toString())
                .ok();
        engineer.post("/api/studies/opened/submission", "").ok();
        demo.as(Role.VALIDATOR)
                .post("/api/studies/opened/validation", "{\"revision\": 2}")
                .ok();
        engineer.post("/api/studies/opened/opening", "{\"date\": \"2020-09-01\"}")
                .ok();
        for (String id : List.of(
                "fileAccident",
                "declareAccidents",
                "rememberHeadings",
                "askQuery",
                "issueDraft",
                "issueEdition",
                "writeDraft")) {
            Operation write = routes.stream()
                    .filter(route -> route.id().equals(id))
                    .findFirst()
                    .orElseThrow();
            demo.as(id.equals("writeDraft") ? Role.ENGINEER : Role.AGENCY)
                    .send(
                            write.method(),
                            write.examplePath(FALLBACKS),
                            "application/json",
                            BodyPublishers.ofString(write.exampleBody()))
                    .ok();
        }
    }

    /** Both sources, twenty corrections of every report, twenty years of accidents, many more cases, and ten more studies. */
    private void grow(Installation demo) throws IOException {
        ApiClient agency = demo.as(Role.AGENCY);
        agency.upload("/api/imports?source=eurostat", Reads.example("eu-figures.csv"))
                .ok();
        List<JsonNode> reports = Reads.all(agency, "/api/reports?source=csi");
        for (int round = 0; round < 20; round++) {
            agency.post(
                            "/api/imports",
                            reports.stream()
                                    .map(report -> "%s,%s,%d"
                                            .formatted(
                                                    report.get("state").asText(),
                                                    report.get("year"),
                                                    random.nextInt(12)))
                                    .collect(Collectors.joining("\n", "state,year,employeesKilled\n", "")))
                    .ok();
        }
        for (String state : reports.stream()
                .map(report -> report.get("state").asText())
                .distinct()
                .toList()) {
            agency.post(
                            "/api/accident-imports?state=" + state,
                            MadeUpFiles.lines(
                                    "id,date,type,unauthorisedKilled",
                                    20 * (LARGE_STATES.contains(state) ? 300 : 40),
                                    number -> "a%d,%s,other,%d"
                                            .formatted(
                                                    number,
                                                    LocalDate.of(2005, 1, 1).plusDays(random.nextInt(7300)),
                                                    random.nextInt(2))))
                    .ok();
        }
        for (int study = 0; study < 10; study++) {
            demo.as(Role.ENGINEER)
                    .put("/api/studies/line-" + study, Files.readString(Reads.example("line-100.json")))
                    .ok();
        }
    }

    private Map<String, Double> sweep(Installation demo, List<String> paths, List<Operation> routes, int rounds)
            throws Exception {
        Map<String, Double> millis = new HashMap<>();
        awaitRest(demo);
        for (String path : paths) {
            millis.put(path, time("GET", path, ""));
        }
        for (Operation route : routes) {
            if (!route.method().equals("GET") && !route.takes("dryRun")) {
                String path = route.examplePath(FALLBACKS) + QUERIES.getOrDefault(route.id(), "");
                millis.put("POST " + path, time("POST", path, body(route)));
            }
        }
        Map<String, List<Double>> writes = new HashMap<>();
        for (int round = 0; round < rounds; round++) {
            EveryWrite.send(demo, roundsOfWrites++, write -> {
                long start = System.nanoTime();
                Answer answer = write.send("");
                writes.computeIfAbsent(
                                write.route().method() + " " + write.route().path(), name -> new ArrayList<>())
                        .add((System.nanoTime() - start) / 1e6);
                return answer.ok();
            });
        }
        writes.forEach((name, times) -> millis.put(name, Timings.median(times)));
        awaitRest(demo);
        millis.put(
                "trackrecord token",
                Timings.once(() ->
                        assertThat(demo.command("token", "viewer").status()).isZero()));
        millis.put(
                "trackrecord backup",
                Timings.once(() -> assertThat(demo.command(
                                        "backup",
                                        scratch.resolve("backup-" + random.nextInt(1000000))
                                                .toString())
                                .status())
                        .isZero()));
        return millis;
    }

    private String body(Operation route) {
        return switch (route.id()) {
            case "offerTreatments" ->
                "{\"prices\": {\"close\": 20000, \"bridge\": 3000000}, "
                        + route.exampleBody().substring(1);
            case "exportSheet" ->
                readers.get(1).get("/api/studies/example").ok().get("study").toString();
            default -> BODIES.getOrDefault(route.id(), route.exampleBody());
        };
    }

    /** As the first role that is answered. */
    private double time(String method, String path, String body) throws Exception {
        Function<ApiClient, Integer> status =
                api -> api.exchange(method, path, BodyPublishers.ofString(body), BodyHandlers.discarding())
                        .statusCode();
        ApiClient reader = readers.stream()
                .filter(api -> status.apply(api) == 200)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No role got an answer to " + path));
        return Timings.median(Timings.time(
                0, 3, round -> assertThat(status.apply(reader)).as(path).isEqualTo(200)));
    }

    /** Until the events are out and the databases are written, which would otherwise slow what is timed. */
    private static void awaitRest(Installation demo) throws IOException, InterruptedException {
        ApiClient agency = demo.as(Role.AGENCY);
        Reads.awaitPublished(
                agency,
                agency.get("/api/assessments?year=2010").ok().get("position").asLong());
        Thread.sleep(Builds.SETTLING.toMillis());
    }
}
