package org.trackrecord.systemtests.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trackrecord.testsupport.Reads.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;

class TrialsBenchmark {

    private static final int TRIALS = 20_000;
    private static final int CROSSINGS = 100;

    @Test
    void trialsBesideTheirRandomDraws() throws Exception {
        String study = Files.readString(example("line-100.json"));
        try (Installation installation = Installation.standalone().runningFrom(Builds.today())) {
            ApiClient engineer = installation.launch().awaitHealthy().as(Role.ENGINEER);
            JsonNode plan = engineer.post("/api/optimisations", study).ok().get("plan");
            String planned = ((ObjectNode) new ObjectMapper().readTree(study))
                    .set("plan", plan)
                    .toString();
            Timings.Work trials =
                    round -> assertThat(engineer.post("/api/uncertainties?trafficSpread=0.3&trials=" + TRIALS, planned)
                                    .ok()
                                    .get("probabilityCompliant")
                                    .asDouble())
                            .isStrictlyBetween(0.0, 1.0);

            double first = Timings.median(Timings.time(0, 1, trials));
            double warm = Timings.median(Timings.time(2, 9, trials));
            double draws = Timings.median(Timings.time(3, 9, TrialsBenchmark::draw));

            Timings.report(
                    "%,d trials on line-100: %.0f ms, and %.0f ms the first time. The draws alone: %.0f ms",
                    TRIALS, warm, first, draws);
        }
    }

    private static void draw(int seed) {
        Random random = new Random(seed);
        double sum = 0;
        for (int i = 0; i < TRIALS * CROSSINGS; i++) {
            sum += Math.exp(0.3 * random.nextGaussian());
        }
        assertThat(sum / TRIALS / CROSSINGS).isCloseTo(Math.exp(0.045), within(0.01));
    }
}
