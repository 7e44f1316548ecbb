package org.trackrecord.standalone.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.testsupport.Command;

class DataFolderTest {
    @ParameterizedTest
    @ValueSource(strings = {"/srv/l'agence", "/srv/a b", "/srv/$HOME`id`\"\\", "/srv/''"})
    void aShellReadsThePrintedOptionAsTheFolder(String path) throws Exception {
        String option = new DataFolder(Path.of(path)).asOption();

        assertThat(Command.run(new ProcessBuilder("sh", "-c", "printf '%s|' " + option))
                        .out())
                .isEqualTo("--data|" + path + "|");
    }
}
