package org.trackrecord.systemtests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Command;

/** A large download, from the start of its upload to the answer of a dry run. */
class SdmxBenchmark {
    private static final int COPIES = 10;
    private static final int ROUNDS = 7;

    /** It prints its rows and its milliseconds, which leave out Python's own start. */
    private static final String BASELINE = """
            import csv, sys, time
            start = time.perf_counter()
            with open(sys.argv[1], newline="") as file:
                rows = sum(1 for row in csv.reader(file))
            print(rows, (time.perf_counter() - start) * 1000)
            """;

    @Test
    void theCasualtyTableTenTimesOverBesidePythonsCsvReader(@TempDir Path scratch) throws Exception {
        Path file = Files.writeString(scratch.resolve("casualties.csv"), EurostatFiles.sdmx(COPIES));
        try (Installation demo = Builds.demo(Builds.today())) {
            ApiClient agency = demo.launch().awaitHealthy().as(Role.AGENCY);
            List<Double> ours = new ArrayList<>();
            List<Double> python = new ArrayList<>();
            Thread.sleep(Builds.SETTLING.toMillis());
            for (int round = 0; round <= ROUNDS; round++) {
                ours.add(Timings.once(() -> assertThat(agency.upload("/api/imports?dryRun=true&source=eurostat", file)
                                .ok()
                                .get("reports")
                                .asInt())
                        .isEqualTo(EurostatFiles.REPORTS)));
                String[] printed = Command.run(new ProcessBuilder("/usr/bin/python3", "-c", BASELINE, file.toString()))
                        .out()
                        .strip()
                        .split(" ");
                assertThat(Integer.parseInt(printed[0])).isEqualTo(COPIES * EurostatFiles.VALUES + 1);
                python.add(Double.parseDouble(printed[1]));
            }
            double warm = Timings.median(ours.subList(1, ours.size()));
            double baseline = Timings.median(python);
            Timings.report(
                    "SDMX-CSV of %,d rows and %.0f MB: %.0f ms the first time, then %.0f ms; csv.reader: %.0f ms; ratios %.1f and %.1f",
                    COPIES * EurostatFiles.VALUES,
                    Files.size(file) / 1e6,
                    ours.get(0),
                    warm,
                    baseline,
                    ours.get(0) / baseline,
                    warm / baseline);
        }
    }
}
