package org.trackrecord.assessment.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Sample;
import org.trackrecord.assessment.wording.RateWording;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.States;
import org.trackrecord.web.drawing.Drawing;
import org.trackrecord.web.drawing.Shapes;

class ChartsTest {
    @Test
    void aBarIsAsHighAsItsRateAndAMissingYearIsNoZero() {
        Element chart = parse(RateChart.of(
                Measure.EMPLOYEES,
                List.of(column(2010, 10e-9), column(2011, 5e-9), column(2012, 0.0), column(2013, null))));

        List<Double> heights = chart.select("g path").stream()
                .map(bar -> Shapes.read(bar.attr("d")).getBounds2D().getHeight())
                .toList();
        assertThat(heights).hasSize(2);
        assertThat(heights.get(0)).isCloseTo(2 * heights.get(1), within(0.2));
        assertThat(chart.select("g > text:first-of-type").eachText()).endsWith("0", "?");
        assertThat(chart.attr("aria-label")).contains("per billion train-km", "2012: 0; 2013: missing");
    }

    @Test
    void statesAreRankedByTheirMovingAverageAndTiesShareAPlace() throws IOException {
        Assessor sample = Assessor.of(Sample.ledger());
        Ranking ranking = Ranking.of(sample, sample.bindingSet(2018).orElseThrow(), 2018, Category.EMPLOYEES)
                .get(0);

        assertThat(ranking.places()).map(Ranking.Place::average).isSorted();
        assertThat(parse(ranking.chart()).attr("aria-label"))
                .startsWith("Common target 77.9. 1. ")
                .contains("Hungary 13.05, target 9.31");
        Ranking tied = new Ranking(
                Measure.OTHERS,
                null,
                Stream.of("AT", "BE")
                        .map(state -> new Ranking.Place(state, 0, null, Classification.NOT_ASSESSABLE))
                        .toList());
        assertThat(parse(tied.chart()).attr("aria-label"))
                .isEqualTo("1. Austria 0, no target; 1. Belgium 0, no target.");
    }

    @Test
    void everyStateThatCanReportHasItsSymbolOnTheMap() {
        Element map = parse(EuropeMap.of(States.CODES.stream()
                .map(state -> new EuropeMap.Entry(state, Classification.POSSIBLE_DETERIORATION, "/" + state))
                .toList()));

        assertThat(map.select("a > text")).hasSameSizeAs(States.CODES).allSatisfy(symbol -> {
            assertThat(symbol.text()).isEqualTo("▲");
            assertThat(Double.parseDouble(symbol.attr("x"))).isBetween(5.0, Double.parseDouble(map.attr("width")) - 5);
            assertThat(Double.parseDouble(symbol.attr("y"))).isBetween(5.0, Double.parseDouble(map.attr("height")));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "9.31e-9, 9.31, 9.31",
        "2.92e-10, 0.292, 0.292",
        "2.59e-6, 2\u202f590, 2590",
        "6.0654321e-9, 6.065, 6.06543",
        "1.234e-9, 1.234, 1.2340",
        "0, 0, 0",
        ", –, ''"
    })
    void aRateIsPerBillionAsInTheOfficialJournal(Double rate, String shown, String typed) {
        assertThat(RateWording.of(rate)).isEqualTo(shown);
        assertThat(RateWording.typed(rate)).isEqualTo(typed);
    }

    private static RateChart.Column column(int year, Double rate) {
        return new RateChart.Column(year, rate, null, null, null, null);
    }

    private static Element parse(Drawing drawing) {
        return Jsoup.parse(drawing.svg().toString()).selectFirst("svg");
    }
}
