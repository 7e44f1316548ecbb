package org.trackrecord.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.trackrecord.testsupport.Reads;

/** The fixtures of one release. Its requests and commit are written first, and {@link ReleaseRecorder} adds the rest. */
public record PinnedRelease(Path folder) {
    /** The installation's notice, which the answers repeat. */
    static final String NOTICE = "Made-up figures";

    private static final Path FIXTURES = Reads.HOME.resolve("system-tests/src/test/resources");
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<PinnedRelease> all() throws IOException {
        try (Stream<Path> folders = Files.list(FIXTURES)) {
            return folders.filter(folder -> Files.exists(folder.resolve("commit.txt")))
                    .sorted()
                    .map(PinnedRelease::new)
                    .toList();
        }
    }

    public static PinnedRelease named(String name) {
        return new PinnedRelease(FIXTURES.resolve(name));
    }

    private String commit() throws IOException {
        return Files.readString(folder.resolve("commit.txt")).strip();
    }

    /** Builds the release's commit from this repository's history, once, and gives the built tree. */
    public Path build() throws IOException, InterruptedException {
        Path tree = Path.of("target", "release-" + commit()).toAbsolutePath();
        Path log = Path.of(tree + ".log");
        if (!Files.exists(tree.resolve("built"))) {
            String script = "git -C \"$0\" archive $1 | tar -x && mvn -B -Dquick -DskipTests package && touch built";
            Process build = new ProcessBuilder("bash", "-o", "pipefail", "-c", script, Reads.HOME.toString(), commit())
                    .directory(Files.createDirectories(tree).toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            assertThat(build.waitFor())
                    .as("the status of the build, whose output is in %s", log)
                    .isZero();
        }
        return tree;
    }

    Path backup() {
        return folder.resolve("backup.gz");
    }

    /** One line for each route, parameter, command, flag, setting, metric and path. */
    Path publicNames() {
        return folder.resolve("public-names.txt");
    }

    /**
     * Holds the differences from the release to the very ones that were meant, each of which CHANGELOG.md accounts for.
     * With -Dchanges=update it writes them instead, to be read before they are committed.
     */
    void assertOnlyIntendedChanges(String part, List<String> differences) throws IOException {
        Path intended = folder.resolve("changes").resolve(part + ".txt");
        if ("update".equals(System.getProperty("changes"))) {
            Files.createDirectories(intended.getParent());
            Files.write(intended, differences);
        }
        assertThat(differences)
                .as("what differs from %s in its %s", folder.getFileName(), part)
                .containsExactlyElementsOf(intendedChanges(part));
    }

    List<String> intendedChanges(String part) throws IOException {
        return Files.readAllLines(folder.resolve("changes").resolve(part + ".txt"));
    }

    List<ScriptedRequest> writesBeforeBackup() throws IOException {
        return ScriptedRequest.allIn(folder.resolve("requests/before-backup.txt"));
    }

    List<ScriptedRequest> reads() throws IOException {
        return ScriptedRequest.allIn(folder.resolve("requests/reads.txt"));
    }

    List<ScriptedRequest> writesAfterBackup() throws IOException {
        return ScriptedRequest.allIn(folder.resolve("requests/after-backup.txt"));
    }

    /** The text of the requests that write, and of the files that they send. */
    String writtenText() throws IOException {
        return Stream.concat(writesBeforeBackup().stream(), writesAfterBackup().stream())
                .map(ScriptedRequest::body)
                .collect(Collectors.joining());
    }

    static String unzipped(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** What the release gave: under "reads" and "writes" its answers, and under "events" its logs at the end. */
    JsonNode answers() throws IOException {
        return JSON.readTree(unzipped(answersFile()));
    }

    void saveAnswers(JsonNode answers) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(answersFile()))) {
            JSON.writeValue(out, answers);
        }
    }

    private Path answersFile() {
        return folder.resolve("answers.json.gz");
    }
}
