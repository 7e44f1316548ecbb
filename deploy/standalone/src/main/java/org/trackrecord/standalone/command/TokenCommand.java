package org.trackrecord.standalone.command;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.RunningInstallation;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.standalone.signin.TokenHolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "token", description = "Prints a bearer token for an installation, whether or not it is running.")
final class TokenCommand implements Callable<Integer> {
    private static final int MOST_DAYS = 3650;

    @Parameters(paramLabel = "ROLE", description = "One of ${COMPLETION-CANDIDATES}.")
    Role role = Role.VIEWER;

    @Option(
            names = "--state",
            paramLabel = "CODE",
            description = "The state for which an authority writes, such as FR.")
    @Nullable
    String state;

    @Option(
            names = "--name",
            paramLabel = "TEXT",
            description = "The name that the record shows, of up to 200 characters. Default: the role and state")
    @Nullable
    String name;

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "How long the token lasts, up to " + MOST_DAYS + ". Default: ${DEFAULT-VALUE}")
    int days = TokenHolder.DEFAULT_DAYS;

    @Option(names = "--link", description = "Prints a link that signs a browser in to the running installation.")
    boolean link;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        if (days < 1 || days > MOST_DAYS) {
            throw new CommandFailure("--days must be from 1 to " + MOST_DAYS + ".");
        }
        TokenHolder holder = TokenHolder.of(role, state, name);
        DataFolder folder = data.folder();
        String url = link ? RunningInstallation.require(folder).url() : null;
        if (!Files.exists(folder.signingKey())) {
            System.err.println("trackrecord: " + folder.root() + " has no key yet, so it gets one."
                    + " If you meant another installation, name its folder with --data.");
        }
        String token = SigningKey.of(folder).sign(holder.claims(Instant.now(), Duration.ofDays(days)));
        System.out.println(url == null ? token : SigningKey.link(url, token));
        return 0;
    }
}
