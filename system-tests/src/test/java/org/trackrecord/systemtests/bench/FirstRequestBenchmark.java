package org.trackrecord.systemtests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;

/** What a person does first after a start on a folder that has data, beside the same request once the services are warm. */
class FirstRequestBenchmark {
    private static final int STARTS = 3;
    private static final int WARM_UPS = 10;
    private static final int ROUNDS = 9;

    private int imports;

    @Test
    void anImportAPageAndTwoPdfs() throws Exception {
        try (Installation demo = Builds.demo(Builds.today())) {
            ApiClient agency = demo.launch().awaitHealthy().as(Role.AGENCY);
            ApiClient engineer = demo.as(Role.ENGINEER);
            Map<String, Timings.Work> requests = new LinkedHashMap<>();
            requests.put("import", round -> SampleBenchmark.importRevised(agency, imports++));
            requests.put(
                    "result page",
                    round -> assertThat(
                                    agency.get("/assessments/2018/HU/employees").body())
                            .contains("Possible deterioration"));
            requests.put("annual report", round -> pdf(agency, "/api/assessments/2018/report.pdf"));
            requests.put("dossier", round -> pdf(engineer, "/api/studies/example/report.pdf"));

            Map<String, List<Double>> atOnce = afterStarts(demo, requests);

            for (int round = 0; round < WARM_UPS; round++) {
                inTurn(requests, new HashMap<>());
            }
            Map<String, List<Double>> warmed = new HashMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                inTurn(requests, warmed);
            }
            for (String name : requests.keySet()) {
                double warm = Timings.median(warmed.get(name));
                double first = Timings.median(atOnce.get(name));

                Timings.report("The first %s: %.0f ms; warm %.0f ms; ratio %.1f", name, first, warm, first / warm);
            }
        }
    }

    private static Map<String, List<Double>> afterStarts(Installation demo, Map<String, Timings.Work> requests)
            throws Exception {
        Map<String, List<Double>> millis = new HashMap<>();
        for (int start = 0; start < STARTS; start++) {
            demo.stop();
            demo.launch().awaitHealthy();

            inTurn(requests, millis);
        }
        return millis;
    }

    /** In the same order cold and warm, since the work that follows an import slows the request after it. */
    private static void inTurn(Map<String, Timings.Work> requests, Map<String, List<Double>> millis) throws Exception {
        for (Map.Entry<String, Timings.Work> request : requests.entrySet()) {
            millis.computeIfAbsent(request.getKey(), name -> new ArrayList<>())
                    .addAll(Timings.time(0, 1, request.getValue()));
        }
    }

    private static void pdf(ApiClient api, String path) {
        assertThat(api.get(path).body()).startsWith("%PDF");
    }
}
