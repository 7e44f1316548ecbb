package org.trackrecord.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.all;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;

/** Only an installation shows that the limit on accidents fits in the heaps that the launcher gives. */
@Tag("slow")
class ManyAccidentsIT {
    @Test
    void standaloneTakesAllItsAccidentsCorrectsThemRestartsAndReplays() throws Exception {
        try (Installation standalone = Installation.standalone().launch().awaitHealthy()) {
            ApiClient agency = standalone.as(Role.AGENCY);
            Map<String, Long> pids = standalone.processes().pids();
            for (int killed = 1; killed <= 2; killed++) {
                for (int file = 0; file < 5; file++) {
                    agency.post("/api/accident-imports", accidents(file, killed))
                            .ok();
                }
            }
            assertThat(standalone.processes().pids())
                    .as("no process ran out of memory")
                    .isEqualTo(pids);

            standalone.stop();
            pids = standalone.launch().awaitHealthy().processes().pids();
            assertThat(all(standalone.as(Role.AGENCY), "/api/accidents/DE/a4-19999/history"))
                    .hasSize(2);
            assertThat(standalone.command("replay").status()).isZero();
            assertThat(standalone.processes().pids()).as("nor after a restart").isEqualTo(pids);
        }
    }

    private static String accidents(int file, int killed) {
        return IntStream.range(0, 20_000)
                .mapToObj(n ->
                        "%s,a%d-%d,%d-03-24,%d".formatted(n % 2 == 0 ? "FR" : "DE", file, n, 2004 + n % 19, killed))
                .collect(Collectors.joining("\n", "state,id,date,passengersKilled\n", "\n"));
    }
}
