package org.trackrecord.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;

/** Repeats the launcher's DemoLoaderTest with real processes. It leaves the installation stopped, so it comes last. */
@ExtendWith(SharedSecondDemo.class)
@Order(5)
@Tag("slow")
class DemoRefusalIT {
    @Test
    void theDemoRefusesAFolderThatHoldsOtherReports(Installation demo) throws Exception {
        demo.stop();
        Files.delete(demo.folder().demo());

        assertThat(demo.launch("--demo").awaitExit()).isEqualTo(1);

        assertThat(demo.output()).contains("already holds reports").doesNotContain("unofficial sample");
        assertThat(demo.folder().demo()).doesNotExist();
    }
}
