package org.trackrecord.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.Collection;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.InstallationProcesses;
import org.trackrecord.systemtests.harness.SharedSecondDemo;
import org.trackrecord.testsupport.Waits;

/** The launcher is ended and started again on its folder. The second test leaves the replicas that the next class needs. */
@ExtendWith(SharedSecondDemo.class)
@Order(3)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class RestartIT {
    private static final String REPORT = "/api/reports/FR/2016";

    @Test
    @Order(1)
    void sigkillLeavesNoProcessAndLosesNeitherAWriteNorTheNotice(Installation demo) throws Exception {
        correctTheReport(demo, 41);
        Collection<Long> pids = demo.processes().pids().values();

        demo.processes().signal(InstallationProcesses.LAUNCHER, "KILL");

        await().atMost(Waits.LIMIT).untilAsserted(() -> assertThat(pids).noneMatch(InstallationProcesses::runs));
        demo.launch().awaitHealthy();
        assertThat(passengersKilled(demo)).isEqualTo(41);
        assertThat(demo.output()).contains("unofficial sample");
    }

    @Test
    @Order(2)
    void sigtermLeavesNoProcessAndASecondDemoKeepsACorrection(Installation demo) throws Exception {
        correctTheReport(demo, 42);
        Collection<Long> pids = demo.processes().pids().values();
        assertThat(pids).hasSizeGreaterThan(2).allMatch(InstallationProcesses::runs);

        demo.stop();

        assertThat(pids).noneMatch(InstallationProcesses::runs);
        demo.launch("--demo", "--replicas", "2").awaitHealthy();
        assertThat(demo.processes().pids()).containsKeys("ingest-2", "assessment-2");
        assertThat(passengersKilled(demo)).isEqualTo(42);
    }

    private static void correctTheReport(Installation demo, int passengersKilled) throws IOException {
        demo.asAuthority("FR")
                .put(REPORT, "{\"passengersKilled\": " + passengersKilled + "}")
                .ok();
    }

    private static int passengersKilled(Installation demo) throws IOException {
        return demo.as(Role.VIEWER)
                .get(REPORT)
                .ok()
                .at("/figures/passengersKilled")
                .asInt();
    }
}
