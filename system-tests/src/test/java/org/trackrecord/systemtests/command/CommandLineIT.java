package org.trackrecord.systemtests.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.testsupport.Command;

/** What the command does with no installation running. It is called from elsewhere, and finds ./data there. */
class CommandLineIT {
    @TempDir
    Path here;

    @Test
    void aTokenIsAllThatIsPrintedAndCarriesItsHolder() throws Exception {
        Command token = run("token", "authority", "--state", "gr");

        assertThat(token.out()).matches("[\\w-]+\\.[\\w-]+\\.[\\w-]+\\n");
        JWTClaimsSet claims = claims(token);
        assertThat(claims.getClaims())
                .containsEntry("iss", "trackrecord-standalone")
                .containsEntry("aud", List.of("trackrecord"))
                .containsEntry("sub", "authority-EL")
                .containsEntry("groups", List.of("authority"))
                .containsEntry("state", "EL");
        assertThat(life(claims)).hasDays(30);

        Command named = run("token", "agency", "--name", "@Safety unit", "--days", "2");
        assertThat(named.err()).isEmpty();
        assertThat(claims(named).getClaims())
                .containsEntry("name", "@Safety unit")
                .doesNotContainKey("state");
        assertThat(life(claims(named))).hasDays(2);
    }

    /** By the shell, so that the accent does not depend on this process's locale. */
    @Test
    void anAccentedPathWorksInAnAsciiLocale() throws Exception {
        ProcessBuilder token = script();
        token.command()
                .addAll(
                        0,
                        List.of(
                                "sh",
                                "-c",
                                "\"$0\" token viewer --data \"$(printf '\\303\\251t\\303\\251')\" && ls */signing-key.json && rm -r ./*"));
        token.environment().put("LC_ALL", "C");

        Command ran = Command.run(token);

        assertThat(ran.out()).as(ran.err()).endsWith("été/signing-key.json\n");
    }

    @Test
    void aBusyPortGetsOneLineAndStartsNothing() throws Exception {
        try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertRefused(
                    run("up", "--port", "" + other.getLocalPort()), "Port " + other.getLocalPort() + " is not free");
        }
        assertThat(here.resolve("data/logs")).doesNotExist();
    }

    @Test
    void aServiceThatKeepsFailingAtStartEndsTheRunWithTheNameOfItsLog() throws Exception {
        ProcessBuilder up = script("up", "--port", "0");
        up.environment().put("TRACKRECORD_JAVA_OPTIONS", "-XX:+NoSuchOption");

        Command failed = Command.run(up);

        assertRefused(failed, "failed to start 3 times in a row");
        assertThat(Path.of(failed.err().replaceAll(".* is in ", "").strip()))
                .content()
                .contains("NoSuchOption");
        assertThat(here.resolve("data/running.json")).doesNotExist();
    }

    private Command run(String... arguments) throws Exception {
        return Command.run(script(arguments));
    }

    private ProcessBuilder script(String... arguments) {
        return Command.script(List.of(arguments)).directory(here.toFile());
    }

    private static void assertRefused(Command command, String cause) {
        assertThat(command.err()).hasLineCount(1).startsWith("trackrecord: ").contains(cause);
        assertThat(command.status()).isEqualTo(1);
    }

    private static JWTClaimsSet claims(Command token) throws Exception {
        return SignedJWT.parse(token.out().strip()).getJWTClaimsSet();
    }

    private static Duration life(JWTClaimsSet claims) {
        return Duration.between(
                claims.getIssueTime().toInstant(), claims.getExpirationTime().toInstant());
    }
}
