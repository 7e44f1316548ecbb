package org.trackrecord.systemtests.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.systemtests.harness.WorkbookCopies;
import org.trackrecord.testsupport.Downloads;
import org.trackrecord.testsupport.LibreOffice;

@ExtendWith(SharedDemo.class)
class AuditWorkbookIT {
    private static final String REPORTS_PART = "xl/worksheets/sheet13.xml";

    @TempDir
    Path folder;

    @Test
    void libreOfficeRecalculatesTheSampleAndFollowsAChangedInput(Installation demo) throws Exception {
        ApiClient api = demo.as(Role.VIEWER);
        Path adopted = workbook(api, 2018, "2011", 0);
        Path computed = workbook(api, 2026, "2010-2015", 0);
        recalculate(adopted, computed);
        agreesWithTheService(api, adopted, 2018, "2011");
        agreesWithTheService(api, computed, 2026, "2010-2015");
        assertThat(row(adopted, "Results", "HU", "Employees")).containsEntry("Class", "Possible deterioration");

        int line = LibreOffice.sheet(folder, adopted, "Reports").indexOf(row(adopted, "Reports", "HU", "2016")) + 2;
        Path changed = withZeros(adopted, "[GH]" + line);
        LibreOffice.recalculate(List.of(changed), folder);
        assertThat(row(changed, "Reports", "HU", "2016")).containsEntry("Employees killed", "0");
        assertThat(row(changed, "Results", "HU", "Employees"))
                .containsEntry("Class", "Acceptable")
                .containsEntry("TrackRecord: class", "Possible deterioration")
                .containsEntry("Agrees", "NO");
        assertThat(Integer.parseInt(about(changed, "Rows that disagree with TrackRecord")))
                .isPositive();
    }

    @Test
    @Tag("slow")
    void libreOfficeRecalculatesWhatTheSampleDoesNotReach(Installation demo) throws Exception {
        ApiClient api = demo.as(Role.AGENCY);
        try (MadeUpFigures cases = new MadeUpFigures(api)) {
            long position = cases.submit();
            Path worked = workbook(api, 2011, MadeUpFigures.SET, position);
            Path twoSets = workbook(api, 2012, "2011", position);
            recalculate(worked, twoSets);
            agreesWithTheService(api, worked, 2011, MadeUpFigures.SET);
            agreesWithTheService(api, twoSets, 2012, "2011");

            Map<String, String> albania = row(worked, "Steps", MadeUpFigures.SET, "AL", "2", "2011");
            assertThat(albania).containsEntry("Passed at step", "2");
            assertThat(Double.parseDouble(albania.get("MWA without the accident")))
                    .isLessThan(1.2e-7);
            assertThat(row(worked, "Exclusions", MadeUpFigures.SET, "AL", "Employees", "2011"))
                    .containsEntry("Its year", "2009")
                    .containsEntry("FWSI left out", "8");
            assertThat(row(worked, "Exclusions", MadeUpFigures.SET, "BA", "Employees", "2011"))
                    .containsEntry("Highest ceiling of the base years", "2")
                    .containsEntry("FWSI left out", "3");
            assertThat(row(worked, "Ceilings", MadeUpFigures.SET, "BA", "Employees", "2004"))
                    .containsEntry("By the figures", "7.5");
            assertThat(row(worked, "Steps", MadeUpFigures.SET, "BA", "2", "2010"))
                    .containsEntry("Target is the", "CST");
            assertThat(row(worked, "Steps", MadeUpFigures.SET, "BA", "2", "2011"))
                    .containsEntry("Target is the", "interim");
            assertThat(about(worked, "Baseline of the Poisson bound (3.2.5)")).isEqualTo("the base years");
            assertThat(row(worked, "Results", "BA", "Employees")).containsEntry("Class", "Probable deterioration");
            for (String measure : List.of("1.1", "3.2")) {
                assertThat(row(worked, "Steps", MadeUpFigures.SET, "RS", measure, "2011")
                                .get("Passed at step"))
                        .isNotEmpty();
            }
            assertThat(row(worked, "Averages", MadeUpFigures.SET, "AL", "2", "Years assessed", "2006"))
                    .containsEntry("Last year", "2009");
            assertThat(row(worked, "Figures", "RS", "2008")).containsEntry("Employees killed", "3");
            assertThat(row(twoSets, "Steps", "2009", "BA", "2", "2011").get("Passed at step"))
                    .isNotEmpty();

            assertThat(about(worked, "The set's note")).isEqualTo(BrowserTab.HOSTILE);
            assertThat(Downloads.text(Downloads.save(
                            api,
                            "/api/assessments/2011/report.pdf?set=" + MadeUpFigures.SET,
                            folder.resolve("worked.pdf"))))
                    .contains(BrowserTab.HOSTILE, "not binding");
            try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.VIEWER))) {
                for (String result : List.of("BA/level-crossing-users", "BA/society", "RS/employees", "AL/employees")) {
                    assertThat(tab.page()
                                    .navigate("/assessments/2011/" + result + "?set=" + MadeUpFigures.SET)
                                    .status())
                            .as(result)
                            .isEqualTo(200);
                }
                tab.page().getByText("The worst single accidents").click();
                tab.sees("worst (revision 1) on 2009-05-01");
                assertThat(tab.page()
                                .locator(
                                        "table:has(caption:text-is('Without the worst accident')) tr:has(th:text-is('2009')) td")
                                .first()
                                .innerText())
                        .isEqualToIgnoringWhitespace("1 9 less 8");
                tab.check("result-excluding");
            }
        }
    }

    private Path workbook(ApiClient api, int year, String set, long position) throws IOException {
        Path file = folder.resolve(year + ".xlsx");
        return WorkbookCopies.withoutResults(
                Downloads.save(
                        api,
                        "/api/assessments/%d/report.xlsx?set=%s&minPosition=%d".formatted(year, set, position),
                        asServed(file)),
                file);
    }

    private static Path asServed(Path workbook) {
        return workbook.resolveSibling("served-" + workbook.getFileName());
    }

    /** Has LibreOffice calculate the bare formulas, and holds every result that the service stored to what it gets. */
    private void recalculate(Path... workbooks) throws Exception {
        LibreOffice.recalculate(List.of(workbooks), folder);
        for (Path workbook : workbooks) {
            try (ReadableWorkbook served =
                    new ReadableWorkbook(asServed(workbook).toFile())) {
                int compared = 0;
                for (var sheet : served.getSheets().toList()) {
                    List<List<String>> calculated = LibreOffice.cells(folder, workbook, sheet.getName());
                    for (var cell : sheet.read().stream()
                            .flatMap(row -> row.stream())
                            .filter(cell -> cell != null && cell.getFormula() != null)
                            .toList()) {
                        String theirs =
                                calculated.get(cell.getAddress().getRow()).get(cell.getColumnIndex());
                        assertThat(isSame(cell.getRawValue(), theirs))
                                .as(
                                        "%s!%s stores %s, and gives %s",
                                        sheet.getName(), cell.getAddress(), cell.getRawValue(), theirs)
                                .isTrue();
                        compared++;
                    }
                }
                assertThat(compared).isGreaterThan(10_000);
            }
        }
    }

    private static boolean isSame(String stored, String calculated) {
        String text = calculated.replace("TRUE", "1").replace("FALSE", "0");
        if (stored == null || stored.isEmpty() || !text.matches("[\\d.E+-]+")) {
            return Objects.requireNonNullElse(stored, "").equals(text);
        }
        // LibreOffice writes a small number with twenty decimals at most.
        return Math.abs(Double.parseDouble(stored) - Double.parseDouble(text))
                <= 1e-9 * Double.parseDouble(text) + 1e-20;
    }

    /** The classes are checked against the API, and not only against the workbook's own copy of them. */
    private void agreesWithTheService(ApiClient api, Path workbook, int year, String set) throws IOException {
        assertThat(LibreOffice.sheet(folder, workbook, "Results"))
                .map(row -> row.get("State") + " "
                        + row.get("Class").toLowerCase(Locale.ROOT).replace(' ', '-'))
                .containsExactlyElementsOf(all(api, "/api/assessments?year=" + year + "&set=" + set).stream()
                        .map(result -> result.get("state").asText() + " "
                                + result.get("classification").asText())
                        .toList());
        for (String sheet : List.of("Results", "Steps", "NRVs", "CSTs")) {
            assertThat(LibreOffice.sheet(folder, workbook, sheet))
                    .filteredOn(row -> row.getOrDefault("Assessment", "" + year).equals("" + year))
                    .isNotEmpty()
                    .allSatisfy(row -> assertThat(row).containsEntry("Agrees", "yes"));
        }
        assertThat(about(workbook, "Rows that disagree with TrackRecord")).isEqualTo("0");
    }

    private Map<String, String> row(Path workbook, String sheet, String... keys) throws IOException {
        return LibreOffice.sheet(folder, workbook, sheet).stream()
                .filter(row -> List.copyOf(row.values()).subList(0, keys.length).equals(List.of(keys)))
                .findFirst()
                .orElseThrow();
    }

    private String about(Path workbook, String label) throws IOException {
        return LibreOffice.cells(folder, workbook, "About").stream()
                .filter(row -> row.get(0).equals(label))
                .findFirst()
                .orElseThrow()
                .get(1);
    }

    /** A copy in which these cells of the sheet Reports are 0. */
    private Path withZeros(Path workbook, String cells) throws IOException {
        return WorkbookCopies.edited(
                workbook,
                folder.resolve("changed.xlsx"),
                (name, xml) -> name.equals(REPORTS_PART)
                        ? xml.replaceAll("(<c r=\"" + cells + "\"[^>]*><v>)[^<]*", "$1\\0")
                        : xml);
    }
}
