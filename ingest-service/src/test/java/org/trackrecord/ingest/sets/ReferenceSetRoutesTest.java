package org.trackrecord.ingest.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.reports.events.LedgerFoldRules;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.SavedViews;
import org.trackrecord.testsupport.TestSignIn;

@QuarkusTest
@QuarkusTestResource(TestSignIn.class)
class ReferenceSetRoutesTest {
    private static final String TABLE = "Member State\tNRV 2 (× 10–9)\nBelgium (BE)\t24,60\nFrance (FR)\tn/a\n";

    private final ApiClient agency = Clients.as("agency");

    @Test
    void aTableIsMergedIntoItsSetAfterADryRunThatChangesNothing() {
        String set = "/api/reference-sets/journal";
        agency.put(set, definition("\"nrvs\": {\"FR\": {\"2\": 6e-9}, \"BE\": {\"2\": 1e-8, \"4\": 3e-9}}"))
                .ok();

        JsonNode dry = post(agency, set + "/values?dryRun=true", TABLE).ok();
        assertThat(dry.get("changes"))
                .hasToString("[{\"state\":\"BE\",\"measure\":\"2\",\"before\":1.0E-8,\"after\":2.46E-8}]");
        problem(post(Clients.asAuthority("BE"), set + "/values", TABLE), 403);
        problem(post(agency, set + "/values?dry_run=true", TABLE), 400);
        problem(post(agency, set + "/values?act=Decision", TABLE), 422);
        problem(post(agency, set + "/values", TABLE + "Atlantis\t1,5\n"), 422);
        problem(post(agency, "/api/reference-sets/none/values", TABLE), 404);
        problem(post(agency.withHeader("If-Match", "\"7\""), set + "/values", TABLE), 412);
        problem(post(agency.withHeader("If-None-Match", "*"), set + "/values", TABLE), 412);
        assertThat(agency.get(set).ok().get("revision").asInt()).isOne();

        post(agency, set + "/values?act=Decision&actDate=2012-04-23", TABLE).ok();
        assertThat(post(agency, set + "/values", TABLE).ok().get("changed").asInt())
                .isZero();
        JsonNode merged = agency.get(set).ok();
        assertThat(merged.get("nrvs")).hasToString("{\"BE\":{\"2\":2.46E-8,\"4\":3.0E-9},\"FR\":{\"2\":6.0E-9}}");
        assertThat(merged.get("revision") + merged.at("/adoption/date").asText())
                .isEqualTo("22012-04-23");
        assertThat(agency.put(set, merged.toString()).ok().get("changed").asBoolean())
                .isFalse();
    }

    @Test
    void aSetKeepsItsBaselineAndTimetablesAndWarnsOfOneThatCannotApply() {
        String set = "/api/reference-sets/eased";
        JsonNode receipt = agency.put(set, definition("""
                "poissonBaseline": "previous-year", "nrvs": {"FR": {"2": 6e-9}}, "csts": {"2": 8e-8},
                "timetables": {"FR": {"2": {"2012": 9e-8}}}""")).ok();

        assertThat(receipt.get("warnings").findValuesAsText("field")).containsExactly("timetables.FR.2");
        assertThat(agency.get(set).ok().at("/timetables/FR/2/2012").asDouble()).isEqualTo(9e-8);
        assertThat(agency.get(set).ok().get("poissonBaseline").asText()).isEqualTo("previous-year");
        SavedViews.assertEqualToTheLog(new LedgerFoldRules().log);
    }

    @Test
    void everyFaultOfTheNewFieldsIsNamed() {
        Answer refused = agency.put("/api/reference-sets/faulty", definition("""
                "poissonBaseline": "last-year", "adoption": {"act": "Decision"},
                "timetables": {"RO": {"2": {"soon": 9e-8, "2015": 90}, "7": {}}}"""));

        assertThat(problem(refused, 422).findValuesAsText("field"))
                .containsExactlyInAnyOrder(
                        "poissonBaseline",
                        "adoption.date",
                        "timetables.RO.2.soon",
                        "timetables.RO.2.2015",
                        "timetables.RO.7");
    }

    private static String definition(String more) {
        return """
                {"baseFrom": 2004, "baseTo": 2009, "appliesFrom": 2012, "binding": false, "memberStates": ["BE", "FR"], %s}""".formatted(more);
    }

    private static Answer post(ApiClient api, String path, String table) {
        return api.send("POST", path, "text/plain", BodyPublishers.ofString(table));
    }

    @Test
    void eachActIsKeptWithItsValuesAndNoneIsDatedInTheFuture() {
        ApiClient api = Clients.as("agency");
        String set = "/api/reference-sets/two-acts";
        api.put(set, """
            {"baseFrom": 2004, "baseTo": 2009, "appliesFrom": 2012, "binding": false, "memberStates": ["FR", "RO"],
             "nrvs": {"FR": {"2": 6e-9}, "RO": {"2": 9e-9}}, "adoption": {"act": "First", "date": "2012-04-23"}}""").ok();
        String table = "Member State\tNRV 2 (x 10-9)\nRomania\t22,3\n";

        Reads.problem(api.post(set + "/values?act=Second&actDate=2199-01-01", table), 422);
        api.post(set + "/values?act=Second&actDate=2013-12-11", table).ok();

        JsonNode stored = api.get(set).ok();
        assertThat(Reads.list(stored.path("acts")))
                .map(act -> act.get("act").asText() + " " + act.get("nrvs"))
                .containsExactly(
                        "First {\"FR\":{\"2\":6.0E-9},\"RO\":{\"2\":9.0E-9}}", "Second {\"RO\":{\"2\":2.23E-8}}");
        assertThat(api.put(set, stored.toString()).ok().get("changed").asBoolean())
                .isFalse();
    }
}
