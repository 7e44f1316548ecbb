package org.trackrecord.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BackgroundWriters;
import org.trackrecord.systemtests.harness.ConsistencyAudit;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.ReplayCalls;
import org.trackrecord.systemtests.harness.SharedSecondDemo;

/** SIGKILL at seeded moments. A round kills each service and the broker once; the profile `long` runs six. */
@ExtendWith(SharedSecondDemo.class)
@Order(2)
@Tag("slow")
class CrashIT {
    private static final int ROUNDS = Integer.getInteger("crash.rounds", 1);
    private static final long SEED = Long.getLong("crash.seed", 2009);
    private static Installation demo;

    @BeforeAll
    static void share(Installation shared) {
        demo = shared;
    }

    @Test
    void nothingAcknowledgedIsLostOrDoubledWhateverIsKilled() throws Exception {
        Random random = new Random(SEED);
        BackgroundWriters writers = new BackgroundWriters(demo);
        int kills = 0;
        try (writers) {
            for (int round = 0; round < ROUNDS; round++) {
                List<String> victims = new ArrayList<>(List.of("kafka", "ingest-1", "assessment-1", "crossing-1"));
                Collections.shuffle(victims, random);
                for (String victim : victims) {
                    writers.awaitProgress();
                    Thread.sleep(random.nextInt(2000));
                    demo.crash(victim);
                    kills++;
                    // Otherwise the next blow lands while the last victim is still getting up.
                    if (random.nextInt(3) > 0) {
                        demo.awaitHealthy();
                    }
                }
            }
            writers.awaitProgress();
        }
        System.out.printf("Seed %d: %d kills, %s%n", SEED, kills, writers);
        ConsistencyAudit.assertSound(demo);
        writers.assertEveryAcknowledgedWriteIsThereOnce();
        assertThat(demo.output()).contains("ingest-1 ended with status 137: restarting it");
    }

    @Test
    void anInterruptedReplayLeavesTheOldViewWhole() throws Exception {
        demo.awaitHealthy();
        ApiClient operator = demo.as(Role.OPERATOR);
        String replay;
        // With the broker frozen the replay cannot get past its reading, so the kill surely interrupts it.
        try (AutoCloseable away = demo.pause("kafka")) {
            replay = ReplayCalls.start(operator, Service.ASSESSMENT, false);
            assertThat(operator.post("/api/replays/assessment", "").status()).isEqualTo(409);
            demo.crash("assessment-1");
        }
        assertThat(ReplayCalls.outcome(operator, replay).get("error").asText()).contains("interrupted");
        ConsistencyAudit.assertSound(demo);
    }
}
