package org.trackrecord.ingest.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.tabular.Headings;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.ExpectedImport;

@QuarkusTest
class ExpectedImportsTest {

    @Test
    void everyRowForFiguresHolds() throws IOException {
        List<ExpectedImport> rows = ExpectedImport.of("/api/imports").toList();
        assertThat(rows).hasSize(33);

        for (ExpectedImport row : rows) {
            Answer answer = row.post(Clients.as("agency"));
            if (row.expect().equals("flagged")) {
                row.assertFlagged(answer);
            } else if (row.expect().equals("unconfirmed")) {
                assertThat(answer.ok().get("toConfirm").toString()).contains(row.value());
                assertThat(Clients.as("agency")
                                .upload(row.route().replace("dryRun=true", "dryRun=false"), row.path())
                                .status())
                        .isEqualTo(422);
            } else if (row.expect().equals("source")) {
                assertThat(answer.ok().get("changes").findValuesAsText("source"))
                        .containsOnly(row.value());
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

    @Test
    void everyRowForAccidentsHolds() throws IOException {
        List<ExpectedImport> rows = ExpectedImport.of("/api/accident-imports").toList();
        assertThat(rows).hasSize(3);
        for (ExpectedImport row : rows) {
            JsonNode changes = row.post(Clients.as("agency")).ok().get("changes");
            if (row.expect().equals("absent")) {
                assertThat(changes.findValuesAsText("id")).isNotEmpty().doesNotContain(row.value());
            } else {
                assertThat(changes.findValuesAsText(row.expect().replace("accident.", "")))
                        .contains(row.value());
            }
        }
    }

    /** A dry run lists no figure that the record already has, so the file is also read without the record. */
    private static List<String> figures(ExpectedImport row) throws IOException {
        ImportOptions options = new ImportOptions(
                null,
                null,
                new Sender(row.route().contains("state=FR") ? "FR" : null, null, Headings.NONE),
                Clock.systemUTC());
        return Imports.figures(Imports.read(Files.readAllBytes(row.path()), options));
    }
}
