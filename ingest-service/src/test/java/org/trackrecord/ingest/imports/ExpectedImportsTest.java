package org.trackrecord.ingest.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.ExpectedImport;

@QuarkusTest
class ExpectedImportsTest {

    @Test
    void everyRowForFiguresHolds() throws IOException {
        List<ExpectedImport> rows = ExpectedImport.of("/api/imports").toList();
        assertThat(rows).hasSize(23);

        for (ExpectedImport row : rows) {
            Answer answer = row.post(Clients.as("agency"));
            if (row.expect().equals("flagged")) {
                row.assertFlagged(answer);
            } else if (row.value().equals("*")) {
                assertThat(answer.status()).as(row.file()).isEqualTo(422);
            } else if (row.expect().equals("absent")) {
                assertThat(figures(row))
                        .as(row.file())
                        .noneMatch(figure -> figure.startsWith(row.value().replace('/', ' ')));
            } else {
                answer.ok();
                assertThat(figures(row)).as(row.file()).contains(row.expect().replace('/', ' ') + " " + row.value());
            }
        }
    }

    /** A dry run lists no figure that the record already has, so the file is also read without the record. */
    private static List<String> figures(ExpectedImport row) throws IOException {
        ImportOptions options =
                new ImportOptions(null, null, row.route().contains("state=FR") ? "FR" : null, null, Clock.systemUTC());
        return Imports.figures(Imports.read(Files.readAllBytes(row.path()), options));
    }
}
