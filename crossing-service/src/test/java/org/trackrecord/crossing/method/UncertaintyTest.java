package org.trackrecord.crossing.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.study.Outlook;
import org.trackrecord.crossing.study.Study;

class UncertaintyTest {

    private static final String FIELD = Examples.crossing("A", "field", 100, "");

    /** The risk of a field crossing grows as its traffic to the power 0.6028, so the answer is a normal probability. */
    @ParameterizedTest
    @CsvSource({"0, 0.5", "1, 0.8413", "-2, 0.0228"})
    void theShareOfTrialsIsThatOfTheLogNormalDistribution(double deviations, double probability) {
        double limit = TreatedLine.of(Examples.study("", FIELD)).risk() * Math.exp(0.6028 * 0.3 * deviations);
        Study study = Examples.study("'lengthKm': 1, 'lineLimitPerKm': " + limit, FIELD);

        Uncertainty found = Uncertainty.of(TreatedLine.of(study), new Outlook.Trials(0.3, 1, 50_000));

        assertThat(found.probabilityCompliant()).isCloseTo(probability, within(0.007));
        assertThat(found.probabilityOverLimit()).isCloseTo(1 - probability, within(0.007));
    }

    @Test
    void divertedTrafficVariesWithTheCrossingThatSendsIt() {
        String closed = Examples.crossing(
                "A", "field", 100, "'options': [{'id': 'shut', 'type': 'close', 'cost': 1, 'divertTo': {'B': 1}}]");
        Study diverted = Examples.study("'plan': {'A': 'shut'}", closed, Examples.crossing("B", "field", 0, ""));
        double limit = TreatedLine.of(diverted).risk() * Math.exp(0.6028 * 0.3);
        Study tight = Examples.read(StudyJson.write(diverted).put("lengthKm", 1).put("lineLimitPerKm", limit));

        assertThat(Uncertainty.of(TreatedLine.of(tight), new Outlook.Trials(0.3, 1, 50_000))
                        .probabilityCompliant())
                .isCloseTo(0.8413, within(0.007));
    }

    @Test
    void aSeedRepeatsItsTrialsAndNoSpreadRepeatsTheVerdict() {
        TreatedLine line = TreatedLine.of(Examples.read(Examples.file("study.json")));
        Uncertainty first = Uncertainty.of(line, new Outlook.Trials(0.5, 7, 500));

        assertThat(Uncertainty.of(line, new Outlook.Trials(0.5, 7, 500))).isEqualTo(first);
        assertThat(Uncertainty.of(line, new Outlook.Trials(0.5, 8, 500)).fragile())
                .isNotEqualTo(first.fragile());
        assertThat(first.fragile())
                .map(Uncertainty.Fragile::probabilityUnacceptable)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(Uncertainty.of(line, new Outlook.Trials(0, 7, 10)).fragile())
                .containsExactlyInAnyOrderElementsOf(line.kept().stream()
                        .filter(kept -> !kept.inputs().acceptable())
                        .map(kept -> new Uncertainty.Fragile(kept.id(), 1))
                        .toList());
    }
}
