package org.trackrecord.assessment.downloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Sample;
import org.trackrecord.client.ApiClient;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;
import org.trackrecord.testsupport.AccessiblePdf;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Downloads;
import org.trackrecord.testsupport.TestSignIn;

@QuarkusTest
class AnnualReportTest {
    @Inject
    FakeIngest ingest;

    @TempDir
    Path folder;

    @Test
    void withEveryResultADeteriorationTheSummaryKeepsToOnePage() throws Exception {
        Map<Measure, Double> tiny =
                Stream.of(Measure.values()).collect(Collectors.toMap(measure -> measure, measure -> 1e-15));
        Ledger sample = Sample.ledger();
        ReferenceSet harsh = sample.set("2011")
                .orElseThrow()
                .adopting(
                        sample.states().stream().collect(Collectors.toMap(state -> state, state -> tiny)),
                        Map.of(),
                        null);
        DocumentScope scope = new DocumentScope(Assessor.of(sample.plus(List.of(harsh))), harsh, 2022, null);

        Path report = Files.write(folder.resolve("harsh.pdf"), AnnualReport.pdf(scope));

        String text = Downloads.text(report);
        int summary = Integer.parseInt(text.replaceFirst(".*?Summary of findings[ .]+(\\d+) .*", "$1"));
        assertThat(text)
                .contains("These are the first ten of 1")
                .containsPattern("The map of Europe[ .]+" + (summary + 1) + " ");
    }

    @Test
    void theAnnualReportAsOfAPositionIsTheSameFileAfterACorrection() throws Exception {
        ApiClient api = Clients.as("agency");
        long before = api.get("/api/assessments?year=2018").ok().get("position").asLong();
        String report = "/api/assessments/2018/report.pdf";
        Path first = Downloads.save(api, report + "?asOf=" + before, folder.resolve("first.pdf"));
        assertThat(Downloads.text(first))
                .contains(
                        TestSignIn.NOTICE,
                        "position " + before,
                        "Hungary Employees Possible deterioration (provisional) Explain the likely causes",
                        "Not reported for 2004–2009",
                        "the weighted average is zero",
                        "1 state shows a possible deterioration in 2018.",
                        "4.1 Hungary, employees: possible deterioration",
                        "The moving average, 13.05 per billion train-km, is",
                        "40.2 % above the target",
                        "Common target (CST): 77.9")
                .containsPattern("1\\. Summary of findings[ .]+3 2\\. The map of Europe[ .]+4 ")
                .doesNotContain("NOT_FOUND");

        Report original = ingest.report("HU", 2016);
        try {
            String after = "?minPosition="
                    + ingest.merge("authority-HU", "state,year,employeesKilled,employeesSeriouslyInjured\nHU,2016,0,0");
            assertThat(Downloads.text(Downloads.save(api, report + after, folder.resolve("now.pdf"))))
                    .contains("No result that could be assessed shows a deterioration");
            assertThat(Downloads.save(api, report + after + "&asOf=" + before, folder.resolve("again.pdf")))
                    .hasSameBinaryContentAs(first);
        } finally {
            ingest.settle(ingest.file(original));
        }
        problem(api.get("/api/assessments/2010/report.pdf?set=2011"), 404);
        problem(api.get("/api/assessments/2018/report.xlsx?set=none"), 404);
        problem(Clients.anonymous().get(report), 401);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assessments/2018/report.pdf",
                "assessments/2018/report.pdf?state=HU",
                "assessments/2018/report.pdf?state=IE",
                "targets/2011/proposal.pdf"
            })
    void aDocumentIsAccessibleAndCanBeKept(String route) throws Exception {
        AccessiblePdf.assertConforms(Files.readAllBytes(
                Downloads.save(Clients.as("agency"), "/api/" + route, folder.resolve("document.pdf"))));
    }
}
