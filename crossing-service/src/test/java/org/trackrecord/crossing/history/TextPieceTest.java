package org.trackrecord.crossing.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.Examples;
import org.trackrecord.json.Json;

class TextPieceTest {

    private static final String LINE = Examples.file("line-100.json").toString();

    @Test
    void anyEditIsRebuiltExactly() {
        Random random = new Random(1);
        String before = "";
        StringBuilder text = new StringBuilder(LINE.substring(0, 5000));
        for (int edit = 0; edit < 300; edit++) {
            int at = random.nextInt(text.length() + 1);
            int from = random.nextInt(LINE.length() - 300);
            text.replace(
                    at,
                    at + random.nextInt(200),
                    LINE.substring(from, from + random.nextInt(300)) + "é}".repeat(edit % 3));

            assertThat(TextPiece.join(before, TextPiece.between(before, text.toString())))
                    .isEqualTo(text.toString());
            before = text.toString();
        }
    }

    @Test
    void oneChangedValueCostsAFewHundredCharactersOfALongStudy() {
        String after = LINE.replaceFirst("\"vehiclesPerDay\":", "\"vehiclesPerDay\":1");

        assertThat(LINE).hasSizeGreaterThan(20_000);
        assertThat(Json.write(TextPiece.between(LINE, after))).hasSizeLessThan(500);
    }
}
