package org.trackrecord.crossing.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.method.Evaluation;
import org.trackrecord.crossing.study.Study;

class LineMapTest {
    /** B lies due south of A. */
    private static LineMap map(String fieldsOfA, String fieldsOfB) {
        Study study = Examples.study(
                "",
                Examples.crossing("A", "field", 5, "'latitude': 48.1, 'longitude': 2" + fieldsOfA),
                Examples.crossing("B", "field", 5, "'latitude': 48, 'longitude': 2" + fieldsOfB));
        return LineMap.of(TreatedCrossing.of(study, Evaluation.of(study)));
    }

    @Test
    void aLabelGivesWayToTheTrackOnlyWhereThatIsDrawn() {
        LineMap ordered = map(", 'km': 0", ", 'km': 11");
        LineMap unordered = map("", "");

        assertThat(ordered.track()).hasSize(1);
        assertThat(ordered.labels().get(0).y())
                .as("beside A")
                .isLessThan(ordered.spots().get(0).y());
        assertThat(unordered.track()).isEmpty();
        assertThat(unordered.labels().get(0).y())
                .as("below A")
                .isGreaterThan(unordered.spots().get(0).y());
    }
}
