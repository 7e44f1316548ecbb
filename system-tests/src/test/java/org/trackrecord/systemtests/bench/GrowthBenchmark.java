package org.trackrecord.systemtests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Reads;

/** Time and memory at a usual size and at ten times that. Imports are dry runs, which read and check everything. */
class GrowthBenchmark {
    private static final String FIGURES = "/api/imports?dryRun=true&source=eurostat";
    private static final String CROSSINGS = "/api/crossing-imports";

    private interface Sized<T> {
        T of(int times) throws Exception;
    }

    private Installation demo;
    private ApiClient agency;
    private ApiClient engineer;
    private int saves;

    @Test
    void eachFormatAndStudies() throws Exception {
        try (Installation started = Builds.demo(Builds.today()).with("TRACKRECORD_JAVA_OPTIONS", LiveHeap.OPTIONS)) {
            demo = started.launch().awaitHealthy();
            agency = demo.as(Role.AGENCY);
            engineer = demo.as(Role.ENGINEER);
            Thread.sleep(Builds.SETTLING.toMillis());
            figures();
            studies();
            otherTables();
        }
    }

    private void figures() throws Exception {
        text("A wide table, 240 reports", agency, FIGURES, times -> MadeUpFiles.wide(240 * times));
        text("A long table, 240 reports", agency, FIGURES, times -> MadeUpFiles.rowForEachFigure(240 * times));
        text("Years across, 224 reports", agency, FIGURES, times -> MadeUpFiles.yearsAcross(4 * times));
        upload(
                "A workbook, 240 reports",
                agency,
                FIGURES,
                times -> MadeUpWorkbook.ofCsv(MadeUpFiles.wide(240 * times)).bytes());
        text("Eurostat's TSV, 48,384 values", agency, FIGURES, EurostatFiles::tsv);
        text("SDMX-CSV, 48,384 values", agency, FIGURES, EurostatFiles::sdmx);
        text("R's CSV, 48,384 values", agency, FIGURES, EurostatFiles::csv);
        text("JSON-stat, 48,384 values", agency, FIGURES, times -> EurostatFiles.jsonStat(times, 0));
    }

    private void otherTables() throws Exception {
        text("400 accidents", agency, "/api/accident-imports?dryRun=true", times -> MadeUpFiles.accidents(400 * times));
        text(
                "200 adopted values",
                agency,
                "/api/reference-sets/2010-2015/values?dryRun=true",
                times -> MadeUpFiles.adoptedValues(200 * times));
        text("200 verdicts", agency, "/api/reconciliations?set=2010-2015", times -> MadeUpFiles.verdicts(200 * times));
        text("A list of 200 crossings", engineer, CROSSINGS, times -> MadeUpFiles.crossings(200 * times));
        text("GeoJSON, 200 crossings", engineer, CROSSINGS, times -> MadeUpFiles.geoJson(200 * times));
        text("OpenStreetMap's XML, 200 crossings", engineer, CROSSINGS, times -> MadeUpFiles.osmXml(200 * times));
        text("500 options", engineer, CROSSINGS + "/options", times -> MadeUpFiles.options(100 * times, 5));
    }

    private void studies() throws Exception {
        Sized<String> line = times -> Files.readString(Reads.example("line-" + 100 * times + ".json"));
        text("Rating 100 crossings", engineer, "/api/evaluations", line);
        text("Optimising 100 crossings", engineer, "/api/optimisations", line);
        measure("Saving 100 crossings", "/api/studies", times -> {
            String study = line.of(times);
            return () -> engineer.put("/api/studies/line-" + times, study.replaceFirst("Synthetic", "Save " + saves++));
        });
        measure("The page of 100 crossings", "/studies", times -> () -> engineer.get("/studies/line-" + times));
        measure(
                "The dossier of 100 crossings",
                "/api/studies",
                times -> () -> engineer.get("/api/studies/line-" + times + "/report.pdf"));
    }

    private void text(String name, ApiClient api, String path, Sized<String> file) throws Exception {
        upload(name, api, path, times -> file.of(times).getBytes(UTF_8));
    }

    private void upload(String name, ApiClient api, String path, Sized<byte[]> file) throws Exception {
        measure(name, path, times -> {
            byte[] bytes = file.of(times);
            return () -> api.send("POST", path, "application/json", BodyPublishers.ofByteArray(bytes));
        });
    }

    private void measure(String name, String route, Sized<Callable<Answer>> request) throws Exception {
        Timings.Task usual = succeeding(request.of(1));
        Timings.Task large = succeeding(request.of(10));
        double largeMillis = Timings.median(Timings.time(1, 3, round -> large.run()));
        double usualMillis = Timings.median(Timings.time(1, 5, round -> usual.run()));
        try (LiveHeap heap = new LiveHeap(
                demo.processes().pid(Service.answering(route.split("\\?")[0]).id() + "-1"))) {
            Timings.report(
                    "%s: %.0f ms and %.1f MB; ten times that: %.0f ms and %.1f MB; ratio of times %.1f",
                    name,
                    usualMillis,
                    heap.peakDuring(usual, usualMillis),
                    largeMillis,
                    heap.peakDuring(large, largeMillis),
                    largeMillis / usualMillis);
        }
    }

    private static Timings.Task succeeding(Callable<Answer> request) {
        return () -> {
            Answer answer = request.call();
            assertThat(answer.status()).as(answer::body).isBetween(200, 201);
        };
    }
}
