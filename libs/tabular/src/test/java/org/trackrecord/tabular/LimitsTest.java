package org.trackrecord.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;

class LimitsTest {
    @Test
    void aFileMayBePacked() throws IOException {
        assertThat(Samples.read(Samples.gzip("name,value\r\na,1\r\n".getBytes(UTF_8), 1), Samples::values))
                .containsExactly(1.0);
    }

    @Test
    void anArchiveThatUnpacksPastTheLimitOrIsCutShortIsRefused() throws IOException {
        byte[] packed = Samples.gzip(new byte[SizeLimits.MEGABYTE], 201);
        assertThat(Samples.refusal(packed).reason()).isEqualTo(Refusal.Reason.TOO_LARGE);
        assertThat(Samples.refusal(Arrays.copyOf(packed, 500)).detail()).contains("cut short");
    }

    @Test
    void aRowMayHaveAThousandCellsAndNoMore() {
        String row = "name,value\na,1" + ",".repeat(998);
        assertThat(Samples.read(row.getBytes(UTF_8), Samples::names)).containsExactly("a");
        assertThat(Samples.refusal((row + ",").getBytes(UTF_8)).detail()).startsWith("row 2: cannot be read");
    }

    @Test
    void aTableMayHaveTwoMillionRowsAndNoMore() {
        byte[] file = ("name,value\n" + "a,1\n".repeat(2_000_001)).getBytes(UTF_8);
        assertThatThrownBy(() -> Samples.read(file, table -> {
                    table.forEach(row -> {});
                    return "";
                }))
                .hasMessageContaining("2,000,000 rows");
    }

    @Test
    void lineBreaksWithinCellsAreNoRows() {
        String cell = "\"a" + "\n".repeat(100_000) + "\",1\n";
        assertThat(Samples.read(("name,value\n" + cell.repeat(21)).getBytes(UTF_8), Samples::values))
                .hasSize(21);
    }

    @Test
    void aQuotationMarkThatOpensAtTheVeryEndIsRefused() {
        assertThat(Samples.refusal("name,value\na,1\nb,\"".getBytes(UTF_8)).detail())
                .contains("never closed");
    }

    @Test
    void aRowWithNoEndIsRefusedWithoutBeingHeldInMemory() {
        assertThat(Samples.refusal(("name,value\na," + "1".repeat(2_000_000)).getBytes(UTF_8))
                        .detail())
                .startsWith("row 2: cannot be read");
    }
}
