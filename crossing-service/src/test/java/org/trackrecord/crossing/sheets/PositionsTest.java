package org.trackrecord.crossing.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            243+710      | 243.710
            PK 243 + 710 | 243.710
            -0+500       | -0.500
            104,845      | 104.845
            104.845      | 104.845
            12           | 12
            243+71       |
            1 234        |
            1,234.5      |
            12;13        |
            """)
    void aPositionIsReadInKmOrNotAtAll(String text, @Nullable BigDecimal km) {
        assertThat(Positions.read(text)).isEqualTo(Optional.ofNullable(km));
    }
}
