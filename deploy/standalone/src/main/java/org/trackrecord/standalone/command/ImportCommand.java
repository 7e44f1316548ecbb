package org.trackrecord.standalone.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.folder.RunningInstallation;
import org.trackrecord.standalone.signin.ClientCredentials;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.standalone.signin.TokenHolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Merges the figures of a file into the reports, all or nothing.")
final class ImportCommand implements Callable<Integer> {
    private static final String TOKEN_VARIABLE = "TRACKRECORD_TOKEN";
    private static final String SECRET_VARIABLE = "TRACKRECORD_CLIENT_SECRET";
    private static final long MAX_BYTES = 50L * 1024 * 1024;

    @Parameters(paramLabel = "FILE", description = "A CSV or xlsx table, a Eurostat download or the Agency's workbook.")
    Path file = Path.of("");

    @Option(names = "--dry-run", description = "Shows what would change, and stores nothing.")
    boolean dryRun;

    @Option(
            names = "--source",
            paramLabel = "SOURCE",
            description = "csi or eurostat. Default: eurostat for Eurostat's downloads, and else csi")
    @Nullable
    String source;

    @Option(
            names = "--indicator",
            paramLabel = "FIGURE",
            description = "Names the figure, such as trainKm, or takes only that one.")
    @Nullable
    String indicator;

    @Option(names = "--state", paramLabel = "CODE", description = "Names the state, or takes only that one.")
    @Nullable
    String state;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma: settles numbers such as 1,234.")
    @Nullable
    String decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of a text, such as windows-1250.")
    @Nullable
    String encoding;

    @Option(
            names = "--expect",
            paramLabel = "FINGERPRINT",
            description = "Confirms that dry run, and refuses other changes than it showed.")
    @Nullable
    String expect;

    @Option(names = "--json", description = "Prints the API's answer as it is.")
    boolean json;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The address of an installation, in place of its data folder.")
    @Nullable
    String url;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "A bearer token. With --url, the default is the variable " + TOKEN_VARIABLE
                    + ", which other users cannot see.")
    @Nullable
    String token;

    @Option(names = "--oidc", paramLabel = "URL", description = "The OpenID provider that gives --client-id its token.")
    @Nullable
    String oidc;

    @Option(
            names = "--client-id",
            paramLabel = "ID",
            description = "Signs in as this client, such as authority-FR, with the secret in the variable "
                    + SECRET_VARIABLE + ".")
    @Nullable
    String clientId;

    @Option(
            names = "--name",
            paramLabel = "TEXT",
            description = "The name that the record shows, if no token is given. Default: agency")
    @Nullable
    String name;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new CommandFailure(file + " is not a file that can be read.");
        }
        if (Files.size(file) > MAX_BYTES) {
            throw new CommandFailure(file + " is over the limit of 50 MB. Compress it with gzip, or split it.");
        }
        String query =
                "?dryRun=" + dryRun + option("source", source) + option("indicator", indicator) + option("state", state)
                        + option("decimal", decimal) + option("encoding", encoding) + option("expect", expect);
        Answer answer = client().upload("/api/imports" + query, file);
        boolean taken = answer.status() == 200;
        if (json) {
            System.out.println(answer.body());
        } else if (taken) {
            ImportSummary.of(answer.json()).forEach(System.out::println);
        }
        if (!taken) {
            throw new CommandFailure(String.join(System.lineSeparator(), ImportSummary.ofRefusal(answer.json())));
        }
        return 0;
    }

    private ApiClient client() throws IOException {
        String bearer = bearer();
        if (bearer == null && url == null) {
            return DataOption.client(data.folder(), TokenHolder.of(Role.AGENCY, null, name));
        }
        if (bearer == null || !bearer.strip().matches("[\\w.~+/=-]+")) {
            throw new CommandFailure("Give a bearer token with --token, or in " + TOKEN_VARIABLE + ".");
        }
        if (name != null) {
            throw new CommandFailure("--name cannot go with a token, which has a name of its own.");
        }
        String address =
                url == null ? RunningInstallation.require(data.folder()).url() : url;
        if (!isAddress(address)) {
            throw new CommandFailure("--url must be an address such as https://trackrecord.example.org.");
        }
        return ApiClient.at(address.replaceFirst("/+$", "")).withToken(bearer.strip());
    }

    private @Nullable String bearer() {
        if (clientId == null && oidc == null) {
            return token == null && url != null ? System.getenv(TOKEN_VARIABLE) : token;
        }
        if (clientId == null || oidc == null || token != null) {
            throw new CommandFailure("--client-id and --oidc go together, and in place of --token.");
        }
        if (!isAddress(oidc)) {
            throw new CommandFailure(
                    "--oidc must be an address such as https://sign-in.example.org/realms/trackrecord.");
        }
        String secret = System.getenv().getOrDefault(SECRET_VARIABLE, "").strip();
        if (secret.isEmpty()) {
            throw new CommandFailure("Put the client's secret in " + SECRET_VARIABLE + ".");
        }
        return ClientCredentials.token(oidc.replaceFirst("/+$", ""), clientId, secret);
    }

    private static boolean isAddress(String text) {
        try {
            URI uri = new URI(text);
            return text.matches("https?://[^?#]+") && uri.getHost() != null && uri.getPort() <= 65_535;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private static String option(String name, @Nullable String value) {
        return value == null ? "" : "&" + name + "=" + URLEncoder.encode(value, UTF_8);
    }
}
