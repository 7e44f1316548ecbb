package org.trackrecord.assessment.earlywarning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.trackrecord.assessment.secondopinion.RateRatio;

class RateRatioTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/rate-ratio.csv")
    void itAgreesWithSciPy(
            long count,
            double exposure,
            long earlier,
            double earlierExposure,
            double confidence,
            double p,
            double lower,
            Double upper) {
        RateRatio test = RateRatio.test(count, exposure, earlier, earlierExposure, confidence);

        assertThat(test.pValue()).isCloseTo(p, within(p * 1e-9));
        assertThat(test.lower()).isCloseTo(lower, within(lower * 1e-7));
        if (upper == null) {
            assertThat(test.upper()).isNull();
            assertThat(test.ratio()).isNull();
        } else {
            assertThat(test.upper()).isCloseTo(upper, within(upper * 1e-7));
            assertThat(test.ratio()).isBetween(lower, upper);
        }
        assertThat(test.significant()).isEqualTo(lower > 1);
    }
}
