package org.trackrecord.standalone.command;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.ProgramFolder;
import org.trackrecord.standalone.folder.RunningInstallation;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.standalone.signin.TokenHolder;

/**
 * Does once what people do first, so that they do not wait for Java to load and compile it. It stores nothing, and does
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

    private Rehearsal() {}

    static void run(ProgramFolder programs, DataFolder folder) throws IOException {
        ApiClient api = ApiClient.at(RunningInstallation.require(folder).url())
                .withToken(SigningKey.of(folder).sign(TokenHolder.demoVisitor(Instant.now())));
        api.upload("/api/imports?dryRun=true", programs.example("eu-figures.csv"));
        READS.forEach(api::get);
    }
}
