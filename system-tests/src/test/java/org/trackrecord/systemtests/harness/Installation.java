package org.trackrecord.systemtests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trackrecord.client.ApiClient;
import org.trackrecord.client.ApiFailure;
import org.trackrecord.standalone.backup.KafkaCluster;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.RunningInstallation;
import org.trackrecord.standalone.process.PortReservations;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.standalone.signin.TokenHolder;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Waits;

/**
 * The real `./trackrecord up`, as a process with a temporary data folder. Its port outlasts a restart, so clients do
 * too. Closing it keeps its logs in target/installation-logs.
 */
public final class Installation implements AutoCloseable {
    /** Three suites may be starting at once, on a machine that is busy with other work too. */
    private static final Duration START_TIMEOUT = Duration.ofMinutes(5);

    private static final String ARCHIVE = "trackrecord-" + System.getProperty("trackrecord.version");

    private final Path scratch = Files.createTempDirectory("trackrecord-");

    private final PortReservations ports = new PortReservations();
    private final int port = ports.reserve();
    private final KafkaAndMongo stores;
    private final List<String> flags;
    private final Map<String, String> environment = new HashMap<>();
    private DataFolder folder = new DataFolder(scratch.resolve("data"));
    private Path home = Reads.HOME;
    private Function<TokenHolder, String> tokenIssuer;
    private AutoCloseable companion;
    private Process launcher;

    /** Not yet started, so that a test can prepare its folder, or start several at once. */
    public Installation(String... flags) throws IOException {
        this(KafkaAndMongo.open(), flags);
    }

    public Installation(KafkaAndMongo stores, String... flags) throws IOException {
        this.stores = stores;
        environment.putAll(stores.environment());
        this.flags = List.of(flags);
    }

    /** Not yet started, and with its own stores under any profile: for what concerns the data folder. */
    public static Installation standalone() throws IOException {
        return new Installation(List::of);
    }

    /** A new installation with these flags of `up`, once it is healthy. */
    public static Installation start(String... flags) throws Exception {
        Installation installation = new Installation(flags);
        try {
            return installation.launch().awaitHealthy();
        } catch (RuntimeException | AssertionError e) {
            installation.close();
            throw e;
        }
    }

    /** Sets an environment variable for later launches. */
    public Installation with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    /** Uses the script and jars of another built tree from now on. */
    public Installation runningFrom(Path tree) {
        home = tree;
        return this;
    }

    /** Unpacks the archive, and from now on runs its script with the default data folder beside it. */
    public Installation runningFromTheArchive() throws IOException, InterruptedException {
        home = unpackArchive(Files.createDirectory(scratch.resolve("any where")));
        folder = new DataFolder(home.resolve("data"));
        return this;
    }

    /** Uses another data folder from now on. */
    public Installation in(Path data) {
        folder = new DataFolder(data);
        return this;
    }

    public static Path archiveOf(Path tree) {
        return tree.resolve("deploy/standalone/target/" + ARCHIVE + ".tar.gz");
    }

    /** Gives the folder that it made in an empty one. */
    public static Path unpackArchive(Path place) throws IOException, InterruptedException {
        Command tar = Command.run(
                new ProcessBuilder("tar", "-xzf", archiveOf(Reads.HOME).toString(), "-C", place.toString()));
        assertThat(tar.status()).as(tar.err()).isZero();
        assertThat(place.toFile().list()).containsExactly(ARCHIVE);
        return place.resolve(ARCHIVE);
    }

    /** Gives its clients tokens from this issuer, in place of ones signed with the data folder's key. */
    public Installation withTokensFrom(Function<TokenHolder, String> issuer) {
        tokenIssuer = issuer;
        return this;
    }

    /** Closes this too, once it has stopped. */
    public Installation closing(AutoCloseable other) {
        companion = other;
        return this;
    }

    /** Starts the launcher without waiting. These flags come on top of the installation's own, for this run. */
    public Installation launch(String... more) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("up", "--port", "" + port));
        Stream.of(stores.flags(), flags, List.of(more)).forEach(arguments::addAll);
        launcher = script(arguments)
                .redirectErrorStream(true)
                .redirectOutput(console().toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(launcher::destroy));
        return this;
    }

    public Installation awaitHealthy() {
        await().atMost(START_TIMEOUT)
                .pollInterval(Duration.ofMillis(200))
                .ignoreExceptionsInstanceOf(ApiFailure.class)
                .failFast(() -> assertThat(launcher.isAlive())
                        .as("The launcher runs:%n%s", output())
                        .isTrue())
                .untilAsserted(() -> {
                    assertThat(output()).contains("TrackRecord is ready");
                    anonymous().get("/health").ok();
                });
        return this;
    }

    /** Gives what the launcher printed as it refused to start. Fails if it starts. */
    public String awaitRefusal() throws IOException, InterruptedException {
        await().atMost(START_TIMEOUT).until(() -> !launcher.isAlive() || output().contains("TrackRecord is ready"));
        assertThat(output()).doesNotContain("TrackRecord is ready");
        assertThat(awaitExit()).isEqualTo(1);
        return output();
    }

    /** Sends SIGTERM and waits for the launcher's end. */
    public void stop() throws InterruptedException {
        launcher.destroy();
        awaitExit();
    }

    /** Waits for the launcher's end, and gives its exit status. */
    public int awaitExit() throws InterruptedException {
        assertThat(launcher.waitFor(Waits.LIMIT.toSeconds(), TimeUnit.SECONDS))
                .as("The launcher ended")
                .isTrue();
        return launcher.exitValue();
    }

    public ApiClient anonymous() {
        return ApiClient.at(url());
    }

    public ApiClient as(Role role) throws IOException {
        return anonymous().withToken(token(TokenHolder.of(role)));
    }

    public ApiClient asAuthority(String state) throws IOException {
        return anonymous().withToken(token(TokenHolder.of(Role.AUTHORITY, state, null)));
    }

    public TestTokens tokens() throws IOException {
        return new TestTokens(folder);
    }

    public InstallationProcesses processes() {
        return new InstallationProcesses(folder);
    }

    /** Kills a service or a store, which is then started again. */
    public void crash(String name) throws IOException, InterruptedException {
        Optional<KafkaAndMongo.Container> container = stores.container(name);
        if (container.isPresent()) {
            container.get().crash();
        } else {
            processes().crash(name);
        }
    }

    /** Freezes a service or a store until the answer is closed. */
    public AutoCloseable pause(String name) throws IOException, InterruptedException {
        Optional<KafkaAndMongo.Container> container = stores.container(name);
        if (container.isPresent()) {
            return container.get().pause();
        }
        processes().signal(name, "STOP");
        return () -> processes().signal(name, "CONT");
    }

    /** Runs another subcommand on this installation's folder. */
    public Command command(String... arguments) throws IOException, InterruptedException {
        return Command.run(script(List.of(arguments)));
    }

    /** The rounded value of one of assessment-service's metrics, named with its labels. */
    public long assessmentMetric(String name) {
        return anonymous()
                .get("/metrics/assessment")
                .body()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .map(line -> Math.round(Double.parseDouble(line.substring(name.length()))))
                .findFirst()
                .orElseThrow();
    }

    public int port() {
        return port;
    }

    public String url() {
        return "http://localhost:" + port;
    }

    /** Kafka's bootstrap servers, which change when the whole installation restarts. */
    public String kafka() throws IOException {
        return stores.addressForTests()
                .orElse(RunningInstallation.require(folder).kafka());
    }

    /** What a client needs to reach Kafka, with these settings on top. */
    public Map<String, Object> kafkaClient(Map<String, ?> more) throws IOException {
        Map<String, Object> settings = new HashMap<>(KafkaCluster.settingsOf(folder));
        settings.put(KafkaCluster.ADDRESS, kafka());
        settings.putAll(more);
        return settings;
    }

    public String mongodb() throws IOException {
        return RunningInstallation.require(folder).mongodb();
    }

    /** The folder of the script. */
    public Path home() {
        return home;
    }

    public DataFolder folder() {
        return folder;
    }

    /** What the launcher has printed since it was last started. */
    public String output() throws IOException {
        return Files.readString(console());
    }

    @Override
    public void close() throws Exception {
        try (ports;
                stores;
                AutoCloseable other = companion) {
            if (launcher != null) {
                stop();
                keepLogs();
            }
        }
        new DataFolder(scratch).delete();
    }

    /** A subcommand on this installation's folder, not yet started. */
    public ProcessBuilder script(List<String> arguments) {
        ProcessBuilder script = Command.script(arguments);
        script.command().set(0, home.resolve("trackrecord").toString());
        script.environment().putAll(environment);
        if (folder.root().equals(home.resolve("data"))) {
            // As a user of the archive would: in its folder, with no --data and no word about building.
            script.environment().remove("TRACKRECORD_BUILD");
            return script.directory(home.toFile());
        }
        script.command().addAll(List.of("--data", folder.root().toString()));
        return script;
    }

    private String token(TokenHolder holder) throws IOException {
        return tokenIssuer == null ? SigningKey.of(folder).token(holder) : tokenIssuer.apply(holder);
    }

    private Path console() {
        return scratch.resolve("launcher.log");
    }

    private void keepLogs() throws IOException {
        Path kept = Files.createDirectories(Path.of("target/installation-logs/" + scratch.getFileName()));
        Files.copy(console(), kept.resolve(console().getFileName()));
        try (Stream<Path> logs = Files.list(Files.createDirectories(folder.logs()))) {
            for (Path log : logs.toList()) {
                Files.copy(log, kept.resolve(log.getFileName()));
            }
        }
    }
}
