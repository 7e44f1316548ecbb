package org.trackrecord.crossing.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.ExpectedImport;

@QuarkusTest
class ExpectedImportsTest {

    @Test
    void everyRowForCrossingsHolds() throws IOException {
        List<ExpectedImport> rows = ExpectedImport.of("/api/crossing-imports").toList();
        assertThat(rows).hasSize(8);

        for (ExpectedImport row : rows) {
            Answer answer = row.post(Clients.as("engineer"));
            if (row.expect().equals("flagged")) {
                row.assertFlagged(answer);
            } else {
                assertThat(answer.ok()
                                .get("crossings")
                                .findValuesAsText(row.expect().replace("crossing.", "")))
                        .as(row.file())
                        .contains(row.value());
            }
        }
    }
}
