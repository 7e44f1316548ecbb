package org.trackrecord.crossing.downloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.method.Evaluation;
import org.trackrecord.crossing.method.KeptCrossing;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.LibreOffice;

/** The formulas are calculated twice: by POI for the stored results, and by LibreOffice. */
@QuarkusTest
class ResultsWorkbookTest {

    private static final Path FOLDER = Path.of("target", "workbooks").toAbsolutePath();

    @Test
    void libreOfficeFindsTheServicesRisksAndFollowsAChangedTrafficFigure() throws Exception {
        Map<Path, ObjectNode> studies = new LinkedHashMap<>();
        for (String name : List.of("study", "line-8", "line-100", "line-1000", "demo-study")) {
            ObjectNode study = Examples.file(name + ".json");
            study.set(
                    "plan",
                    Clients.as("engineer")
                            .post("/api/optimisations", study.toString())
                            .ok()
                            .get("plan"));
            studies.put(download(name, study, "en"), study);
        }
        studies.put(download("edges", edges(), "en"), edges());

        // PN23 is closed, and its traffic goes to PN21, which this plan keeps.
        ObjectNode diverted = Examples.file("study.json").setAll(Examples.json("{'plan': {'PN23': 'divert-PN21'}}"));
        Path edited = download("edited", diverted, "en");
        try (FileSystem zip = FileSystems.newFileSystem(edited)) {
            Path before = zip.getPath("xl/worksheets/sheet2.xml");
            assertThat(Files.readString(before)).containsOnlyOnce("\"><v>2036.0</v>");
            Files.writeString(before, Files.readString(before).replace("\"><v>2036.0</v>", "\"><v>9000</v>"));
        }
        diverted.withObject("/crossings/2").put("vehiclesPerDay", 9000);
        studies.put(edited, diverted);
        Path french = download("french", Examples.file("demo-study.json"), "fr");
        List<Path> all =
                Stream.concat(studies.keySet().stream(), Stream.of(french)).toList();
        for (Path workbook : all) {
            dropStoredResults(workbook);
        }
        LibreOffice.recalculate(all, FOLDER);

        for (Map.Entry<Path, ObjectNode> each : studies.entrySet()) {
            Study study = Examples.read(each.getValue());
            assertRatings(each.getKey(), "Before", TreatedLine.of(study, Map.of()));
            assertRatings(each.getKey(), "After", TreatedLine.of(study));
            assertLine(each.getKey(), Evaluation.of(study).verdict());
        }
        assertThat(LibreOffice.cells(FOLDER, french, "Ligne"))
                .anyMatch(row -> row.contains("Le scénario est conforme"));
    }

    @Test
    void aPreviewShowsTheServicesResults() throws Exception {
        ObjectNode empty = Examples.line("'plan': {}");
        for (ObjectNode json : List.of(edges(), Examples.file("demo-study.json"), empty)) {
            Study study = Examples.read(json);
            Evaluation.Verdict verdict = Evaluation.of(study).verdict();
            try (ReadableWorkbook book =
                    new ReadableWorkbook(download("stored", json, "en").toFile())) {
                Map<String, List<String>> line = stored(book, "Line");
                assertThat(line.get("Verdict"))
                        .containsExactly(verdict.compliant() ? "The plan complies" : "The plan does not comply");
                assertThat(Double.parseDouble(line.get("Risk after").get(0)))
                        .isCloseTo(verdict.lineRisk(), within(1e-10));
                Map<String, List<String>> programme = stored(book, "Programme");
                assertThat(programme.get("Total"))
                        .map(Double::valueOf)
                        .containsExactly((double) study.crossings().size(), (double) verdict.cost());
                study.crossings().stream()
                        .map(crossing ->
                                Objects.requireNonNullElse(crossing.site().commune(), "No commune given"))
                        .collect(Collectors.groupingBy(commune -> commune, Collectors.summingDouble(commune -> 1)))
                        .forEach((commune, count) -> assertThat(
                                        Double.valueOf(programme.get(commune).get(0)))
                                .as(commune)
                                .isEqualTo(count));
            }
        }
    }

    /** LibreOffice would show them, and calculate nothing. */
    private static void dropStoredResults(Path workbook) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(workbook);
                Stream<Path> parts = Files.list(zip.getPath("xl/worksheets"))) {
            for (Path sheet : parts.filter(Files::isRegularFile).toList()) {
                Files.writeString(sheet, Files.readString(sheet).replaceAll("</f><v>[^<]*</v>", "</f>"));
            }
        }
    }

    /** What each row holds without a calculation, by its first cell. */
    private static Map<String, List<String>> stored(ReadableWorkbook book, String sheet) throws IOException {
        Map<String, List<String>> rows = new HashMap<>();
        for (Row row : book.findSheet(sheet).orElseThrow().read()) {
            rows.put(
                    row.getCellText(0),
                    row.stream()
                            .skip(1)
                            .filter(Objects::nonNull)
                            .map(Cell::getRawValue)
                            .toList());
        }
        return rows;
    }

    /** Each formula at the ends of its range, every way to be of concern, and a user's text that looks like a formula. */
    private static ObjectNode edges() {
        List<String> crossings = new ArrayList<>();
        for (Family family : Family.values()) {
            for (int speed : List.of(29, 30, 60, 61, 79, 80, 90)) {
                for (int vehicles : List.of(0, 1, 1000, 1001, 25_001)) {
                    crossings.add(Examples.crossing(
                            "C" + crossings.size(),
                            family.toString(),
                            vehicles,
                            "'trainSpeedKmh': %d, 'tracks': %d, 'collisions10y': %d, 'barrierBreaks10y': %d, 'commune': '=%s*', 'scores': {'profile': %d, 'approachSpeed': 'over-70'}"
                                    .formatted(
                                            speed,
                                            1 + vehicles % 2,
                                            crossings.size() % 4,
                                            9 + crossings.size() % 7,
                                            speed > 60 ? "a" : "A",
                                            crossings.size() % 6)));
                }
            }
        }
        crossings.add(
                Examples.crossing(
                        "=1+1",
                        "rural",
                        500,
                        "'options': [{'id': 'o', 'type': 'close', 'cost': 7, 'divertTo': {'C70': 0.5, 'C140': 0.1, 'other': 0.1}}]"));
        crossings.add(
                Examples.crossing(
                        "other",
                        "rural",
                        5,
                        "'scores': {'approachSpeed': 'over-70'}, 'options': [{'id': 'o', 'type': 'keep', 'cost': 2, 'family': 'field'}]"));
        return Examples.line("'plan': {'=1+1': 'o', 'other': 'o'}", crossings.toArray(String[]::new));
    }

    private static void assertRatings(Path workbook, String sheet, TreatedLine line) throws IOException {
        Map<String, Map<String, String>> rows = LibreOffice.sheet(FOLDER, workbook, sheet).stream()
                .collect(Collectors.toMap(row -> row.get("Crossing"), row -> row));
        assertThat(rows).hasSameSizeAs(line.study().crossings());
        for (KeptCrossing kept : line.kept()) {
            Map<String, String> row = rows.get(kept.id());
            assertThat(Double.parseDouble(row.get("Risk")))
                    .as("%s in %s", row, workbook)
                    .isCloseTo(kept.inputs().risk(), within(1e-12));
            assertThat(row.get("Acceptable"))
                    .as("%s in %s", row, workbook)
                    .isEqualTo(kept.inputs().acceptable() ? "1" : "0");
        }
    }

    private static void assertLine(Path workbook, Evaluation.Verdict verdict) throws IOException {
        Map<String, String> line = new HashMap<>();
        LibreOffice.cells(FOLDER, workbook, "Line").forEach(row -> line.put(row.get(0), row.get(1)));
        assertThat(Double.parseDouble(line.get("Risk after"))).isCloseTo(verdict.lineRisk(), within(1e-10));
        assertThat(Double.parseDouble(line.get("Allowance"))).isCloseTo(verdict.lineLimit(), within(1e-12));
        assertThat(line)
                .containsEntry("Verdict", verdict.compliant() ? "The plan complies" : "The plan does not comply");
        assertThat(LibreOffice.cells(FOLDER, workbook, "Programme"))
                .filteredOn(row -> row.get(0).equals("Total"))
                .map(row -> row.get(2).replaceAll("\\D", ""))
                .as("the totals by treatment and by commune")
                .containsExactly(Long.toString(verdict.cost()), Long.toString(verdict.cost()));
    }

    private static Path download(String name, ObjectNode study, String language) throws Exception {
        ApiClient engineer = Clients.as("engineer");
        engineer.put("/api/studies/workbook-" + name, study.toString()).ok();
        return Files.write(
                Files.createDirectories(FOLDER).resolve(name + ".xlsx"),
                engineer.exchange(
                                "GET",
                                "/api/studies/workbook-" + name + "/results.xlsx?lang=" + language,
                                HttpRequest.BodyPublishers.noBody(),
                                HttpResponse.BodyHandlers.ofByteArray())
                        .body());
    }
}
