package org.trackrecord.testsupport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;

/** The rows of examples/imports/expected.csv: a file, the route to post it to, and what must hold. */
public record ExpectedImport(String file, String route, String expect, String value) {

    private static final Path FOLDER = Path.of("../examples/imports");

    public static Stream<ExpectedImport> of(String route) throws IOException {
        return Files.readAllLines(FOLDER.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", 4))
                .filter(cells -> cells[1].startsWith(route))
                .map(cells -> new ExpectedImport(cells[0], cells[1], cells[2], cells[3]));
    }

    public Answer post(ApiClient client) throws IOException {
        return client.upload(route, path());
    }

    public Path path() {
        return FOLDER.resolve(file);
    }

    /** Holds an answer to a row that expects "flagged". */
    public void assertFlagged(Answer answer) {
        assertThat(answer.status()).isIn(200, 422);
        assertThat(
                        answer.status() == 200
                                ? answer.json().get("warnings").findValuesAsText("message")
                                : List.of(answer.json().get("detail").asText()))
                .anyMatch(message -> message.contains(value));
    }
}
