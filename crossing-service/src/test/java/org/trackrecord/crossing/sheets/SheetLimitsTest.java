package org.trackrecord.crossing.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each refusal names the limit that was passed, and no other. */
class SheetLimitsTest {
    /** JSON writes each backslash twice. */
    private static final String LONG_TEXT = "\\".repeat(10_000);

    @Test
    void tooManyCrossings() {
        assertThatThrownBy(() -> Sheets.crossings(table("id,km", 2001, "PN%d,1")))
                .hasMessage("A study can have 2000 crossings. Choose a line or a km range.");
    }

    @Test
    void tooMuchTextForCrossings() {
        assertThatThrownBy(() -> Sheets.crossings(table("id,km,note", 2000, "PN%d,1," + LONG_TEXT)))
                .hasMessageStartingWith("The crossings of a file can take 10 million characters");
    }

    @Test
    void tooManyOptions() {
        assertThatThrownBy(() -> options(table("crossing,option,type,cost", 21, "PN1,o%d,keep,1")))
                .hasMessage("A study can have 2000 crossings with 20 options each, and 20 alternatives.");
    }

    @Test
    void tooMuchTextForOptions() {
        String twoOptions = "PN%1$d,a,keep,1," + LONG_TEXT + "\nPN%1$d,b,keep,1," + LONG_TEXT;

        assertThatThrownBy(() -> options(table("crossing,option,type,cost,justification", 2000, twoOptions)))
                .hasMessageStartingWith("The options of a file can take 20 million characters");
    }

    private static void options(String file) {
        Sheets.options(file.getBytes(UTF_8), null);
    }

    private static String table(String header, int rows, String row) {
        return IntStream.range(0, rows).mapToObj(row::formatted).collect(Collectors.joining("\n", header + "\n", "\n"));
    }
}
