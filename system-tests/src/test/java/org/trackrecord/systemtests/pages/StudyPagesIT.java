package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;
import org.trackrecord.systemtests.harness.StudyTabs;

@ExtendWith(SharedSecondDemo.class)
@Order(0)
class StudyPagesIT {
    @Test
    void aPlanIsTakenFromTheFrontierByClickOrKeyboardAndAPinHolds(Installation demo) throws Exception {
        ApiClient api = demo.as(Role.ENGINEER);
        String study = Files.readString(example("study.json"));
        JsonNode frontier =
                api.post("/api/optimisations?frontier=true", study).ok().path("frontier");
        try (BrowserTab tab = StudyTabs.start(demo, "page-frontier")) {
            tab.field("Drop SNCF").setInputFiles(example("study.json"));
            tab.button("Read the file").click();
            tab.sees("Crossings read: 12");
            tab.button("Save the study").click();
            tab.sees("The plan does not comply");
            assertThat(tab.field("Visibility of PN20").locator(":checked")).hasText("1: Degraded");

            tab.button("Optimise").click();
            tab.page().getByText("Safer plans, the appraisal").click();
            Locator plans = tab.page().locator(".frontier circle");
            assertThat(plans).hasCount(frontier.size());
            plans.last().focus();
            tab.page().keyboard().press("End");
            tab.page().keyboard().press("Enter");
            tab.sees("is saved as revision 2");
            assertThat(stored(api, "page-frontier").path("plan"))
                    .isEqualTo(frontier.get(frontier.size() - 1).path("plan"));
            plans.last().click();
            tab.sees("is saved as revision 3");
            assertThat(stored(api, "page-frontier").path("plan"))
                    .isEqualTo(frontier.get(0).path("plan"));
            tab.check("study");

            tab.field("Treatment of PN24").selectOption("bridge, €8\u202f496\u202f000");
            tab.field("Pin of PN24").check();
            assertThat(plans).hasCount(0);
            tab.field("Crossing of PN24").fill("Station");
            tab.button("Optimise").click();
            tab.button("Take the cheapest compliant plan").click();
            tab.button("Overwrite").click();
            tab.sees("is saved as revision 4");
            assertThat(stored(api, "page-frontier").at("/plan/Station").asText())
                    .isEqualTo("bridge");

            api.put("/api/studies/page-frontier", study).ok();
            tab.field("Length (km)").fill("31");
            tab.button("Save the study").click();
            tab.sees("Saved as revision 6.");
            assertThat(tab.field("Length (km)")).hasValue("31");
            assertThat(tab.field("Crossing of PN24")).isVisible();
            tab.page().navigate("/studies");
            tab.check("studies");
        }
    }

    @Test
    void aCrossingListIsCompletedInTheTableAndASheetAddsOptions(Installation demo) throws Exception {
        try (BrowserTab tab = StudyTabs.start(demo, "page-list")) {
            tab.field("Drop SNCF").setInputFiles(csv("CODE_LIGNE;LIBELLE;MNEMO;PK\n1000;PN 2;CLASSE 41;012+050\n"));
            tab.button("Read the file").click();
            tab.sees("Lacks: Trains a day, Train speed (km/h), Vehicles a day");
            assertThat(tab.page()
                            .waitForDownload(tab.button("Download the table as it stands")::click)
                            .path())
                    .isNotEmptyFile();
            tab.field("Length (km)").fill("15");
            tab.textField("Trains a day").fill("30");
            tab.textField("Train speed").fill("80");
            tab.button("Save the study").click();
            tab.sees("PN 2, Vehicles a day: must be filled in");
            tab.check("study-new");
            tab.field("Vehicles a day of PN 2").fill("1.200");
            tab.button("Save the study").click();
            tab.sees("“1.200” can be read in two ways");
            tab.field("Vehicles a day of PN 2").fill("12");
            tab.button("Save the study").click();
            tab.sees("The plan complies");
            assertThat(tab.field("km of PN 2")).hasValue("12.05");

            tab.page().getByText("Spreadsheets and maps, in and out").click();
            tab.field("Drop SNCF").setInputFiles(csv("crossing;option;type;cost\nPN 2;shut;close;50000\n"));
            tab.field("The sheet holds").selectOption("Options and costs");
            tab.button("Read the file").click();
            tab.field("Treatment of PN 2").selectOption("shut, €50\u202f000");
            tab.button("Save the study").click();
            tab.sees("Saved as revision 2.");
            assertThat(tab.page().locator("#result")).containsText("Closed: 1");
        }
    }

    @Test
    void aLineOfAThousandCrossingsIsSearchedAndEditedAndNothingElseChanges(Installation demo) throws Exception {
        ApiClient api = demo.as(Role.ENGINEER);
        JsonNode before = api.put("/api/studies/page-long", Files.readString(example("line-1000.json")))
                .ok()
                .path("study");
        String last = before.at("/crossings/999/id").asText();
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.ENGINEER))) {
            StudyTabs.open(tab, "page-long");
            assertThat(tab.page().locator(".diagram g")).hasCount(1000);
            tab.button("Next").click();
            tab.sees("26 to 50 of 1000");
            tab.field("Find a crossing").fill(last);
            tab.field("km of " + last).fill("9999,5");
            tab.button("Save the study").click();
            tab.sees("Saved as revision 2.");
        }
        before.withObject("/crossings/999").put("km", 9999.5);
        assertThat(stored(api, "page-long")).isEqualTo(before);
    }

    private static JsonNode stored(ApiClient api, String id) {
        return api.get("/api/studies/" + id).ok().path("study");
    }

    private static FilePayload csv(String text) {
        return new FilePayload("sheet.csv", "text/csv", text.getBytes(StandardCharsets.UTF_8));
    }
}
