package org.trackrecord.crossing.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.testsupport.Clients;

@QuarkusTest
class CalculationRoutesTest {

    private static final String STUDY = Examples.file("study.json").toString();

    @Test
    void aPreviewRatesWhatItCanAsAnEvaluationWould() {
        ApiClient engineer = Clients.as("engineer");
        String whole = Examples.crossing("A", "rural", 100, "");
        JsonNode preview = engineer.post(
                        "/api/previews",
                        Examples.line("", whole, "{'id': 'B', 'family': 'field'}")
                                .without("lengthKm")
                                .toString())
                .ok();

        assertThat(preview.at("/crossings/0/asItIs/risk"))
                .isEqualTo(engineer.post(
                                "/api/evaluations", Examples.line("", whole).toString())
                        .ok()
                        .at("/crossings/0/risk"));
        assertThat(preview.at("/crossings/1/asItIs").isNull()).isTrue();
        assertThat(preview.at("/crossings/1/lacks").findValuesAsText("field")).contains("vehiclesPerDay");
        assertThat(preview.get("lacks").findValuesAsText("field")).contains("lengthKm");
    }

    @Test
    void anOfferKeepsTheUsersOptionsAndCanBeRepeatedAndOptimised() {
        ApiClient engineer = Clients.as("engineer");
        String own = Examples.crossing("A", "rural", 100, "'options': [{'id': 'mine', 'type': 'keep', 'cost': 5}]");
        JsonNode study = engineer.post(
                        "/api/treatments",
                        Examples.line("'prices': {'bridge': 900}", own).toString())
                .ok()
                .get("study");

        assertThat(study.at("/crossings/0/options").findValuesAsText("id"))
                .containsExactly("mine", "usual-keep", "usual-bridge");
        assertThat(engineer.post("/api/treatments", study.toString()).ok().get("study"))
                .isEqualTo(study);
        assertThat(engineer.post("/api/optimisations", study.toString())
                        .ok()
                        .at("/plan/A")
                        .asText())
                .isEqualTo("usual-keep");
        problem(engineer.post("/api/treatments", STUDY), 422);
    }

    @Test
    void aParameterGoesBeforeTheStudysOwnAssumption() {
        String study = Examples.line("'appraisal': {'valueOfFatality': 1, 'discountRate': 0, 'years': 5}")
                .toString();

        assertThat(Clients.as("engineer")
                        .post("/api/appraisals?years=30", study)
                        .ok()
                        .get("annuityFactor")
                        .asInt())
                .isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource({
        "appraisals?discountRate=0.04&years=30, valueOfFatality",
        "appraisals?valueOfFatality=3000000&discountRate=4&years=30, discountRate",
        "uncertainties, trafficSpread",
        "uncertainties?trafficSpread=NaN, trafficSpread",
        "uncertainties?trafficSpread=0.3&trials=100001, trials",
        "optimisations?trafficMargin=-1, trafficMargin"
    })
    void noAssumptionIsBuiltInAndABadOneIsNamed(String route, String named) {
        assertThat(problem(Clients.as("engineer").post("/api/" + route, STUDY), 400)
                        .findValuesAsText("field"))
                .containsExactly(named);
    }

    @Test
    void theMostTrialsAreTakenAndAMarginIsCompared() {
        ApiClient engineer = Clients.as("engineer");

        assertThat(engineer.post("/api/uncertainties?trafficSpread=0.3&trials=100000", STUDY)
                        .ok()
                        .get("probabilityOverLimit")
                        .asDouble())
                .isEqualTo(1);
        assertThat(engineer.post("/api/optimisations?trafficMargin=0.2&trafficSpread=0.3", STUDY)
                        .ok()
                        .at("/margin/costWithout")
                        .asLong())
                .isEqualTo(26_930_200);
    }

    @Test
    void twoEditsAreMergedOnceTheirConflictIsSettled() {
        ApiClient engineer = Clients.as("engineer");
        ObjectNode request =
                Examples.json("{'base': {'tracks': 1}, 'mine': {'tracks': 2, 'name': 'A'}, 'theirs': {'tracks': 3}}");

        assertThat(engineer.post("/api/crossings/merges", request.toString())
                        .ok()
                        .get("conflicts"))
                .containsExactly(
                        Examples.json("{'field': 'tracks', 'base': 1, 'mine': 2, 'theirs': 3, 'canKeepBoth': false}"));
        request.putObject("choices").put("tracks", "theirs");
        assertThat(engineer.post("/api/crossings/merges", request.toString()).ok())
                .isEqualTo(Examples.json("{'study': {'tracks': 3, 'name': 'A', 'crossings': []}, 'conflicts': []}"));
        assertThat(problem(engineer.post("/api/crossings/merges", "{\"base\": 1, \"mine\": {}}"), 422)
                        .findValuesAsText("field"))
                .containsExactlyInAnyOrder("base", "theirs");
        assertThat(engineer.post(
                                "/api/crossings/comparisons",
                                "{\"from\": {}, \"to\": {\"crossings\": [{\"id\": \"A\"}]}}")
                        .ok()
                        .get("changes"))
                .containsExactly(Examples.json("{'field': 'crossings[A]', 'from': null, 'to': {'id': 'A'}}"));
    }
}
