package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;
import org.trackrecord.testsupport.Reads;

@ExtendWith(SharedSecondDemo.class)
@Order(0)
class TargetPagesIT {
    private static final String SET = "/api/reference-sets/draft";

    @Test
    void theAgencyDefinesASetAdoptsItsValuesAndEntersADiscretionaryOne(Installation demo) throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.AGENCY))) {
            tab.link("Targets").click();
            tab.pressByKeyboard(tab.page().getByText("Define a new set"));
            Locator form = tab.awake(tab.page().locator("#define"));
            form.getByLabel("Name").fill("2009");
            form.getByLabel("First base year").fill("2010");
            form.getByLabel("Last base year").fill("2015");
            form.getByLabel("First assessment").fill("2014");
            form.getByLabel("Last assessment").fill("2100");
            form.getByLabel("Czechia").uncheck();
            form.getByLabel("Note").fill(BrowserTab.HOSTILE);
            tab.button("Define the set").click();
            tab.sees("There is already a set named 2009.");
            form.getByLabel("Name").fill("draft");
            tab.button("Define the set").click();
            tab.sees("First assessment: must be after the base years");
            tab.check("targets-define");
            form.getByLabel("First assessment").fill("2100");
            confirm(tab, "Define the set");
            assertThat(tab.page().locator("#set")).containsText(BrowserTab.HOSTILE);

            tab.page().getByText("Adopt the values that were computed").click();
            confirm(tab, "Adopt the computed values");
            tab.sees("Adopted 1");
            JsonNode computed = Reads.list(agency.get("/api/targets/draft").ok().get("nrvs")).stream()
                    .filter(nrv -> nrv.get("state").asText().equals("FR")
                            && nrv.get("measure").asText().equals("2"))
                    .findFirst()
                    .orElseThrow()
                    .get("computed");
            assertEquals(computed, agency.get(SET).ok().at("/nrvs/FR/2"));

            Locator ireland = tab.page().locator("#nrvs tr", new Page.LocatorOptions().setHasText("Ireland"));
            assertThat(ireland).containsText("Awaits a discretionary value");
            tab.field("Adopted value for Ireland").fill("5.2e-9");
            tab.button("Save the national values").click();
            assertThat(ireland).containsText("Give it per billion");
            tab.field("Adopted value for Ireland").fill("5,2");
            confirm(tab, "Save the national values");
            assertThat(ireland.locator("b")).hasText("5.2");
            assertEquals(computed, agency.get(SET).ok().at("/nrvs/FR/2"));
            tab.check("targets");

            tab.page().getByText("Change this set").click();
            tab.page().locator("#change").getByLabel("Note").fill("Adopted");
            confirm(tab, "Save the set");
            assertThat(tab.page().locator("#set")).containsText("Revision 4");
            assertEquals(5.2e-9, agency.get(SET).ok().at("/nrvs/IE/2").asDouble());
            takeValuesFromActs(tab, agency);
        }
    }

    private static void takeValuesFromActs(BrowserTab tab, ApiClient agency) throws Exception {

        tab.page().getByText("Take adopted values from the Official Journal").click();
        tab.field("Paste the table")
                .fill("Member State\nNRV 2 (× 10–9)(3)\nRomania (RO)\n111,50\nCST value (× 10–6)\nCST 2\n0,0779");
        tab.page().locator("#journal").getByLabel("Act that adopted them").fill("Decision 2099/1/EU");
        tab.page().locator("#journal").getByLabel("Date of the act").fill("2020-04-23");
        tab.button("Show what would change").click();
        assertThat(tab.page().locator("#journal .preview")).containsText("111.5");
        tab.button("Confirm this change").click();
        assertThat(tab.page().locator("#set")).containsText("adopted by Decision 2099/1/EU");
        tab.field("Timetable of Romania: Employees").fill("2100: 90");
        confirm(tab, "Save the timetables");
        assertThat(tab.page().locator("#set")).containsText("Revision 6");
        assertEquals(9e-8, agency.get(SET).ok().at("/timetables/RO/2/2100").asDouble());
        tab.picture("targets-journal");

        tab.field("Or choose a file")
                .setInputFiles(new FilePayload(
                        "set.json", "application/json", agency.get(SET).body().getBytes(StandardCharsets.UTF_8)));
        tab.page().locator("#journal").getByLabel("Act that adopted them").fill("Decision 2099/2/EU");
        tab.page().locator("#journal").getByLabel("Date of the act").fill("2021-01-05");
        confirm(tab, "Show what would change");
        assertThat(tab.page().locator("#set")).containsText("adopted by Decision 2099/2/EU, of 2021-01-05");
        assertThat(tab.page().locator("#set")).containsText("adopted by Decision 2099/1/EU");

        agency.put(SET, agency.get(SET).body().replace("Adopted", "Another hand"))
                .ok();
        confirm(tab, "Save the set");
        tab.sees("Someone else has changed this meanwhile");
        assertEquals("Another hand", agency.get(SET).ok().get("note").asText());
    }

    @Test
    void dataQualityTellsAJumpFromAFall(Installation demo) throws Exception {
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.AGENCY))) {
            tab.link("Data quality").click();
            Locator czechia = tab.page().locator("[aria-labelledby=CZ]");
            assertThat(czechia).containsText("2023: train-km is 345\u202f500\u202f000, a jump");
            assertThat(czechia).containsText("2020: passenger-km is 6\u202f623\u202f000\u202f000, a fall");
            tab.check("data-quality");
        }
    }

    @Test
    void othersReadTheTargetsAndGetNoForm(Installation demo) throws Exception {
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.VIEWER))) {
            tab.page().navigate("/targets?set=2011");
            assertThat(tab.page().locator("#nrvs tr", new Page.LocatorOptions().setHasText("Hungary")))
                    .containsText("9.31");
            assertThat(tab.page().locator("main input, main button")).hasCount(0);
            tab.check("targets-read");
        }
    }

    private static void confirm(BrowserTab tab, String button) {
        tab.button(button).click();
        tab.sees("Nothing is stored yet.");
        tab.button("Confirm this change").click();
    }
}
