package org.trackrecord.crossing.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.crossing.Examples;

class GuideAdviceTest {

    private static final String DECLARED = "'informationCampaign': 'Leaflets', 'checksCommitment': 'Signed'";
    private static final String DIAGNOSED = "'diagnosis': {'by': 'Office', 'date': '2020-01-01', 'reference': 'D1'}";

    private static List<FindingCode> advice(String fields, String crossing) {
        return Examples.codes(GuideAdvice.of(TreatedLine.of(Examples.study(fields, crossing))));
    }

    @Test
    void aStudyIsAskedForWholeDiagnosesACampaignAndACommitment() {
        assertThat(advice("", Examples.crossing("A", "rural", 5, "'diagnosis': {'by': 'Office'}")))
                .containsExactly(
                        FindingCode.DIAGNOSIS_MISSING, FindingCode.CAMPAIGN_MISSING, FindingCode.COMMITMENT_MISSING);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rural   | keep  | 'unused': false                            |
            rural   | keep  | 'unused': true                             | UNUSED_KEPT
            rural   | close | 'unused': true                             |
            private | keep  | 'hasAgreement': true                       | PRIVATE_KEPT
            private | keep  | 'hasAgreement': true, 'cutsLandOff': true  |
            private | close | 'hasAgreement': true, 'cutsLandOff': true  | LAND_CUT_OFF
            private | close | 'hasAgreement': false                      | PRIVATE_WITHOUT_AGREEMENT
            """)
    void unusedAndPrivateCrossingsCloseUnlessThatCutsLandOff(
            String family, String type, String site, FindingCode code) {
        String crossing = Examples.crossing(
                "A",
                family,
                5,
                "%s, %s, 'options': [{'id': 'o', 'type': '%s', 'cost': 0}]".formatted(DIAGNOSED, site, type));

        assertThat(advice(DECLARED + ", 'plan': {'A': 'o'}", crossing))
                .isEqualTo(Stream.ofNullable(code).toList());
    }
}
