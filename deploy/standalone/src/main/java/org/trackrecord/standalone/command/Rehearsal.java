package org.trackrecord.standalone.command;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Gateway;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.ProgramFolder;
import org.trackrecord.standalone.folder.RunningInstallation;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.standalone.signin.TokenHolder;

/**
 * Does what people do first, so that they do not wait for Java to load and compile it. It stores nothing, and does
 * not mind the refusals of an installation that has other data, or none.
 */
final class Rehearsal {

    private static final List<String> READS = List.of(
            "/",
            "/states/HU",
            "/assessments/2018/HU/employees",
            "/api/assessments/2018/report.pdf",
            "/studies/example",
            "/api/studies/example/report.pdf");

    /** The first loads the classes, and the second has the busiest of them compiled. */
    private static final int ROUNDS = 2;

    private static final Duration PAUSE = Duration.ofMillis(200);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private Rehearsal() {}

    static void run(ProgramFolder programs, DataFolder folder, Gateway gateway)
            throws IOException, InterruptedException {
        ApiClient api = ApiClient.at(RunningInstallation.require(folder).url())
                .withToken(SigningKey.of(folder).sign(TokenHolder.demoVisitor(Instant.now())));
        Instant deadline = Instant.now().plus(LONGEST_WAIT);
        for (int round = 0; round < ROUNDS; round++) {
            letUsersGoFirst(gateway, deadline);
            api.upload("/api/imports?dryRun=true", programs.example("eu-figures.csv"));
            for (String path : READS) {
                letUsersGoFirst(gateway, deadline);
                api.get(path);
            }
        }
    }

    private static void letUsersGoFirst(Gateway gateway, Instant deadline) throws InterruptedException {
        do {
            Thread.sleep(PAUSE.toMillis());
        } while (gateway.idleTime().compareTo(PAUSE) < 0 && Instant.now().isBefore(deadline));
    }
}
