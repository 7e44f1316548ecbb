package org.trackrecord.systemtests.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Tools;

class CheckoutTest {
    @Test
    void aCheckoutWithWindowsLineEndingsLeavesTheScriptAsItIs(@TempDir Path clone) throws Exception {
        for (String file : List.of("trackrecord", ".gitattributes")) {
            Files.copy(Reads.HOME.resolve(file), clone.resolve(file));
        }
        Tools.require("git");

        Command checkout = Command.run(new ProcessBuilder(
                        "sh",
                        "-ec",
                        "git init -q; git add .; rm trackrecord; git -c core.autocrlf=true checkout -- trackrecord")
                .directory(clone.toFile()));

        assertThat(checkout.status()).as(checkout.err()).isZero();
        assertThat(clone.resolve("trackrecord")).hasSameBinaryContentAs(Reads.HOME.resolve("trackrecord"));
    }
}
