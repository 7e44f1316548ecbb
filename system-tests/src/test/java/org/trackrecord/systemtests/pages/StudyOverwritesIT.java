package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;
import org.trackrecord.systemtests.harness.StudyTabs;

/** What changes many values, or ends a validation, asks first. */
@ExtendWith(SharedSecondDemo.class)
@Order(0)
@Tag("slow")
class StudyOverwritesIT {

    private static final String STUDY = """
            {"lengthKm": 50, "trainsPerDay": 30, "trainSpeedKmh": 90, "whyNotCloseAll": "Cost", "validatingBody": "Body",
             "scope": {"presentUse": "closed", "tramTrain": false}, "prices": {"mendProfile": 700},
             "equipment": ["automatic-barriers", "led-lights", "remote-monitoring", "traffic-island", "setra-measures"],
             "plan": {"PN 2": "shut"}, "crossings": [
              {"id": "PN 1", "km": 1, "family": "rural", "vehiclesPerDay": 100, "roadName": "Mill lane",
               "scores": {"approachSpeed": 0, "visibility": 0, "profile": 1}},
              {"id": "PN 2", "km": 2, "family": "rural", "vehiclesPerDay": 200,
               "scores": {"approachSpeed": 0, "visibility": 0, "profile": 0},
               "options": [{"id": "shut", "type": "close", "cost": 5, "divertTo": {"PN 1": 0.5}, "justification": "Old bridge"}]}]}""";

    private static BrowserTab open(Installation demo, String id) throws Exception {
        demo.as(Role.ENGINEER).put("/api/studies/" + id, STUDY).ok();
        return StudyTabs.of(demo, "Ann", id);
    }

    private static JsonNode stored(Installation demo, String id) throws Exception {
        return demo.as(Role.ENGINEER).get("/api/studies/" + id).ok();
    }

    private static void read(BrowserTab tab, String rows) {
        byte[] list = ("CODE_LIGNE;LIBELLE;MNEMO;PK;OBSTACLE\n" + rows).getBytes(StandardCharsets.UTF_8);
        tab.field("Drop SNCF").setInputFiles(new FilePayload("list.csv", "text/csv", list));
        tab.button("Read the file").click();
    }

    private static void paste(BrowserTab tab, String cell, String block) {
        tab.page().context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        tab.page().evaluate("block => navigator.clipboard.writeText(block)", block);
        tab.field(cell).press("ControlOrMeta+V");
    }

    @Test
    void aListThatIsReadAgainShowsWhatItWouldOverwriteAndCanBeUndone(Installation demo) throws Exception {
        try (BrowserTab tab = open(demo, "read-again")) {
            tab.page().getByText("Spreadsheets and maps, in and out").click();
            read(tab, "1000;PN 1;CLASSE 17;001+000;VC\n");
            assertThat(StudyTabs.question(tab)).containsText("Mill lane");
            tab.check("study-overwrite");
            tab.button("Overwrite").click();
            tab.field("Vehicles a day of PN 2").fill("222");
            assertThat(tab.page().locator("#crossing-table")).not().containsText("Mill lane");
            tab.button("Undo").click();
            assertThat(tab.page().locator("#crossing-table")).containsText("Mill lane");
            assertThat(tab.field("Vehicles a day of PN 2")).hasValue("222");

            read(tab, "2000;PN 1;CLASSE 17;040+000;RD 9\n");
            tab.button("Add them as other crossings").click();
            assertThat(tab.field("km of PN 1 (2)")).hasValue("40");
            assertThat(tab.field("km of PN 1").first()).hasValue("1");
        }
    }

    @Test
    void aPastedColumnsHeadingShiftsNothing(Installation demo) throws Exception {
        try (BrowserTab tab = open(demo, "pasted")) {
            paste(tab, "Vehicles a day of PN 1", "TMJA 2035\n11\n22\n");
            assertThat(StudyTabs.question(tab)).containsText("200");
            tab.button("Overwrite").click();
            assertThat(tab.field("Vehicles a day of PN 1")).hasValue("11");

            paste(tab, "Vehicles a day of PN 1", "Counted in May\n33\n44\n");
            tab.button("It is a heading").click();
            tab.button("Overwrite").click();
            StudyTabs.save(tab, 2);
        }
        assertThat(stored(demo, "pasted").get("study").findValuesAsText("vehiclesPerDay"))
                .containsExactly("33", "44");
    }

    @Test
    void trafficThatWasDivertedToARemovedCrossingMustBeSentElsewhere(Installation demo) throws Exception {
        try (BrowserTab tab = open(demo, "removed")) {
            tab.button("Options and details of PN 1").click();
            tab.button("Remove the crossing").click();
            assertThat(StudyTabs.question(tab)).containsText("PN 2");
            tab.button("Remove").click();
            tab.button("Save the study").click();
            tab.sees("\"PN 1\" is not a crossing of this study");
        }
        assertThat(stored(demo, "removed").get("revision").asInt()).isEqualTo(1);
    }

    @Test
    void aCorrectedScoreBringsItsTreatmentUpToDateAndAnEditedCostStays(Installation demo) throws Exception {
        try (BrowserTab tab = open(demo, "offered")) {
            tab.button("Offer them to the crossings").click();
            tab.sees("have been offered the treatments: 2");
            tab.field("Treatment of PN 1").selectOption("Mend the profile, €700");
            tab.button("Options and details of PN 1").click();
            tab.field("Cost (€)").last().fill("950");
            tab.button("Done").click();
            tab.field("Road profile of PN 1").selectOption("2: Difficult");
            tab.button("Save the study").click();
            assertThat(StudyTabs.question(tab)).containsText("Sloping");
            tab.button("Overwrite").click();
            tab.sees("Saved as revision 2.");
        }
        JsonNode option = stored(demo, "offered").at("/study/crossings/0/options/1");
        assertThat(option.get("cost").asInt()).isEqualTo(950);
        assertThat(option.at("/scores/profile").asText()).isEqualTo("sloping");
    }

    @Test
    void aLineInServiceBecomesADraftOnlyAfterAQuestionAndItsMeasuresCanBeCorrected(Installation demo) throws Exception {
        String path = "/api/studies/running";
        ApiClient api = demo.as(Role.ENGINEER);
        try (BrowserTab tab = open(demo, "running")) {
            api.post(path + "/submission", "").ok();
            demo.as(Role.VALIDATOR)
                    .post(path + "/validation", "{\"revision\": 2}")
                    .ok();
            api.post(path + "/opening", "{\"date\": \"2020-01-01\"}").ok();
            api.put(path + "/observations/PN%201", """
                    {"date": "2021-01-01", "office": "Office", "trainsPerDay": 30, "vehiclesPerDay": 90,
                     "scores": {"approachSpeed": 0, "visibility": 0, "profile": 1}}""").ok();
            api.post(
                            path + "/measures",
                            "{\"crossing\": \"PN 1\", \"date\": \"2021-02-01\", \"description\": \"Slwed\"}")
                    .ok();

            tab.field("Length (km)").fill("51");
            tab.button("Save the study").click();
            assertThat(StudyTabs.question(tab)).containsText("validated again");
            tab.button("Cancel").click();
            tab.button("Discard the changes").click();
            tab.button("Discard").click();
            tab.button("Save the study").click();
            tab.sees("There is no change to save.");

            tab.button("Correct measure 1").click();
            tab.field("What was done").fill("Slowed");
            tab.button("Record the measure").click();
            tab.sees("The measure is recorded.");
            tab.button("Correct behaviour study 1").click();
            tab.page().locator("#observation").getByLabel("Vehicles a day").fill("95");
            tab.button("Record the behaviour study").click();
            tab.sees("The behaviour study of PN 1 is recorded.");
            assertThat(api.get(path).ok().get("status").asText()).isEqualTo("in-service");
            JsonNode checks = api.get(path + "/checks").ok();
            assertThat(checks.get("measuresTaken").findValuesAsText("description"))
                    .containsExactly("Slowed");
            assertThat(checks.get("behaviourStudies").findValuesAsText("vehiclesPerDay"))
                    .containsExactly("95");

            tab.field("Length (km)").fill("52");
            tab.button("Save the study").click();
            tab.button("Save it as a draft").click();
            tab.sees("Saved as revision 9.");
        }
        assertThat(stored(demo, "running")
                        .at("/study/crossings/1/options/0/justification")
                        .asText())
                .isEqualTo("Old bridge");
    }
}
