package org.trackrecord.crossing.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.method.Evaluation;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.optimiser.Optimiser;
import org.trackrecord.crossing.optimiser.SearchLimits;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.crossing.study.Study;

class TreatmentOfferTest {

    private static ObjectNode offered(ObjectNode study) {
        return TreatmentOffer.of(Examples.partial(study)).study();
    }

    /** A has a sloping road, and B is nearer to it than C. */
    private static ObjectNode offered(String chosen) {
        ObjectNode study = offered(Examples.line(
                Examples.DECLARED
                        + ", 'prices': {'keep': 10, 'close': 50, 'mendProfile': 7, 'slowTrains': 20, 'slowedSpeedKmh': 60}",
                Examples.crossing("A", "rural", 50, "'km': 1, 'scores': {'profile': 1}"),
                Examples.crossing("B", "rural", 50, "'km': 2"),
                Examples.crossing("C", "rural", 50, "'km': 5")));
        study.putObject("plan").put("A", chosen).put("B", "usual-keep").put("C", "usual-keep");
        return study;
    }

    private static ObjectNode option(ObjectNode study, String id) {
        return (ObjectNode) study.at("/crossings/0/options")
                .valueStream()
                .filter(option -> option.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> obstacles(ObjectNode study) {
        return Evaluation.of(Examples.read(study)).prerequisites().beforeValidation().stream()
                .map(finding -> finding.crossing() + " " + finding.code())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "usual-profile, /crossings/0/scores, profile, 2",
        "usual-profile, /prices, mendProfile, 700",
        "usual-trains, /prices, slowedSpeedKmh, 80",
        "usual-close, /prices, close, 500",
        "usual-close, /crossings/1, km, 9"
    })
    void aChosenTreatmentThatNoLongerFollowsStopsValidationUntilItIsOfferedAgain(
            String chosen, String place, String field, int value) {
        ObjectNode study = offered(chosen);
        assertThat(obstacles(study)).isEmpty();

        study.withObject(place).put(field, value);

        assertThat(obstacles(study)).containsExactly("A treatment-outdated");
        assertThat(obstacles(offered(study))).isEmpty();
    }

    @Test
    void aTreatmentWhosePriceIsGoneStopsValidation() {
        ObjectNode study = offered("usual-profile");
        study.withObject("/prices").remove("mendProfile");

        assertThat(obstacles(study)).containsExactly("A treatment-outdated");
    }

    @Test
    void whatTheEngineerSetOnATreatmentOutlivesAnotherOffer() {
        ObjectNode study = offered("usual-close");
        option(study, "usual-profile").put("cost", 999).put("name", "Regrade").put("yearlyCost", 3);
        option(study, "usual-close")
                .put("justification", "By the lane")
                .putObject("divertTo")
                .put("C", 1);
        study.withObject("/prices").put("keep", 11).put("close", 51);
        study.withObject("/crossings/0/scores").put("profile", 2);

        ObjectNode again = offered(offered(study));

        Crossing crossing = Examples.read(again).crossings().get(0);
        Option profile = crossing.option("usual-profile").orElseThrow();
        Option close = crossing.option("usual-close").orElseThrow();
        assertThat(profile)
                .extracting(Option::cost, Option::name, Option::yearlyCost)
                .containsExactly(999L, "Regrade", 3L);
        assertThat(profile.changes().scores()).containsValue(ScoreLevel.SLOPING);
        assertThat(close)
                .extracting(Option::cost, Option::divertTo, Option::justification)
                .containsExactly(51L, Map.of("C", 1.0), "By the lane");
        assertThat(obstacles(again)).isEmpty();
    }

    @Test
    void clearingTheQueueIsChosenBeforeABridge() {
        ObjectNode study = offered(Examples.line(
                "'prices': {'bridge': 5000000, 'easeQueuing': 80000}",
                Examples.crossing("A", "urban", 3000, "'scores': {'queuing': 4}")));

        assertThat(Optimiser.optimise(Examples.read(study), null, false, SearchLimits.of(Duration.ofMinutes(1)))
                        .best()
                        .plan())
                .isEqualTo(Map.of("A", "usual-queuing"));
    }

    @Test
    void anOfferNamesWhatItOverwrites() {
        ObjectNode study = offered("usual-keep");
        option(study, "usual-profile").put("cost", 999).remove("offered");

        assertThat(TreatmentOffer.of(Examples.partial(study)).overwritten().toString())
                .isEqualTo("[Change[field=crossings[A].options[usual-profile].cost, from=999, to=17]]");
    }

    /** With five works there are 31 combinations, and a crossing has room for 20 options. */
    @Test
    void theCheapestWayToEachRiskIsAlwaysOffered() {
        Random random = new Random(1);
        List<String> criteria = List.of("profile", "visibility", "approachSpeed", "queuing");
        List<String> prices = List.of("mendProfile", "clearView", "slowApproach", "easeQueuing", "slowTrains");
        for (int trial = 0; trial < 100; trial++) {
            int[] cost = random.ints(5, 1, 50).toArray();
            int[] scores = {1 + random.nextInt(2), 1, 1 + random.nextInt(3), 2 + 2 * random.nextInt(2)};
            ObjectNode line = Examples.line(
                    "'prices': {'bridge': 900, 'slowedSpeedKmh': 60}", Examples.crossing("A", "urban", 100, ""));
            IntStream.range(0, 5).forEach(i -> line.withObject("/prices").put(prices.get(i), cost[i]));
            IntStream.range(0, 4)
                    .forEach(i -> line.withObject("/crossings/0/scores").put(criteria.get(i), scores[i]));
            TreatmentOffer offer = TreatmentOffer.of(Examples.partial(line));
            Study study = Examples.read(offer.study());
            assertThat(offer.crowded()).isEmpty();

            for (int set = 0; set < 32; set++) {
                ObjectNode treated = line.deepCopy().put("trainSpeedKmh", set >= 16 ? 60 : 100);
                int total = set >= 16 ? cost[4] : 0;
                for (int i = 0; i < 4; i++) {
                    treated.withObject("/crossings/0/scores")
                            .put(criteria.get(i), scores[i] - (set >> i & 1) * (i == 3 ? 2 : 1));
                    total += (set >> i & 1) * cost[i];
                }
                double risk = TreatedLine.of(Examples.read(treated)).risk();
                long most = total;
                assertThat(study.crossings().get(0).options())
                        .anyMatch(option -> option.cost() <= most
                                && TreatedLine.of(study, Map.of("A", option.id()))
                                                .risk()
                                        <= risk);
            }
        }
    }
}
