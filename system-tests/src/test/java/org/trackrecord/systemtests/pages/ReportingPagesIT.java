package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;

/** Writes to North Macedonia before 2000, which no result of the sample uses. */
@ExtendWith(SharedSecondDemo.class)
@Order(0)
class ReportingPagesIT {
    @Test
    void anAuthorityFillsInCorrectsAndWithdrawsAYear(Installation demo) throws Exception {
        ApiClient api = demo.as(Role.AGENCY).withToken(demo.tokens().named(Role.AGENCY, BrowserTab.HOSTILE));
        try (BrowserTab tab = authority(demo)) {
            tab.awake(tab.page().locator("#open-year [name=year]")).fill("1991");
            tab.pressByKeyboard(tab.button("Open the form"));
            tab.page().waitForURL("**/MK/199*");
            tab.field("Passengers killed").fill("0");
            tab.field("Track-km").fill("1,250");
            tab.button("Save the report").click();
            tab.sees("Track-km: “1,250” can be read in two ways");
            tab.field("Track-km").fill("1 250,5");
            tab.field("Passenger-km").fill("12");
            tab.button("Save the report").click();
            tab.sees("Passenger-km: 12 is so small that it must be in millions");
            tab.field("Passenger-km").fill("12,000,000");
            tab.pressByKeyboard(tab.button("Save the report"));
            tab.sees("Saved as revision 1.");
            assertThat(figures(api, 1991).toString())
                    .isEqualTo("{\"passengersKilled\":0,\"passengerKm\":12000000,\"trackKm\":1250.5}");

            api.put("/api/reports/MK/1991", "{\"passengersKilled\": 2, \"totalKilled\": 1, \"trackKm\": 104.845}")
                    .ok();
            tab.button("Save the report").click();
            tab.sees("Someone else has changed this meanwhile");
            tab.page().reload();
            assertThat(tab.page().locator("#revision-2")).containsText("By " + BrowserTab.HOSTILE);
            assertThat(tab.page().locator("#revision-2")).containsText("2 (was 0)");
            tab.button("Save the report").click();
            tab.sees("These figures were already on record.");
            tab.check("report");
            tab.button("Withdraw the report").click();
            tab.sees("This withdraws the report");
            assertThat(api.get("/api/reports/MK/1991").status()).isEqualTo(200);
            tab.button("Confirm this change").click();
            tab.sees("Revision 3: withdrawn");
            assertThat(api.get("/api/reports/MK/1991").status()).isEqualTo(404);

            tab.page().reload();
            tab.button("Restore the report").click();
            tab.sees("Saved as revision 4.");
            assertThat(figures(api, 1991).get("passengersKilled").asInt()).isEqualTo(2);
            api.delete("/api/reports/MK/1991").ok();
        }
    }

    @Test
    void whatWasTypedOutlivesTheSignIn(Installation demo) throws Exception {
        try (BrowserTab tab = authority(demo)) {
            tab.page().navigate("/reporting/MK/1988");
            tab.field("Track-km").fill("700");
            tab.page().context().clearCookies();
            tab.button("Save the report").click();
            tab.sees("Your sign-in has ended");
            tab.picture("sign-in-ended");

            Page second = tab.page()
                    .context()
                    .waitForPage(() -> tab.link("Sign in again in a new tab").click());
            second.getByLabel("Token").fill(demo.tokens().ofAuthority("MK"));
            second.getByLabel("Token").press("Enter");
            assertThat(second.locator("header")).containsText("Sign out");
            tab.button("Save the report").click();
            tab.sees("Saved as revision 1.");
            assertThat(tab.link("Sign in again in a new tab")).isHidden();
        }
        assertThat(figures(demo.as(Role.VIEWER), 1988)).hasToString("{\"trackKm\":700}");
        demo.as(Role.AGENCY).delete("/api/reports/MK/1988").ok();
    }

    @Test
    void aFileIsShownBeforeItIsStoredAndItsTinyFigureSurvivesTheForm(Installation demo) throws Exception {
        ApiClient api = demo.as(Role.AGENCY);
        String csv = "Country;Year;Passengers killed;Passenger train-km (thousand)\nMK;1995;3;4,7070\nEU28;1995;9;5\n";
        FilePayload file = new FilePayload("figures.csv", "text/csv", csv.getBytes(StandardCharsets.UTF_8));
        try (BrowserTab tab = authority(demo)) {
            tab.field("Drop a spreadsheet").setInputFiles(file);
            tab.sees("It would add 2 figures and replace 0.");
            assertThat(api.get("/api/reports/MK/1995").status()).isEqualTo(404);
            api.put("/api/reports/MK/1995", "{\"passengersKilled\": 1}").ok();
            tab.button("Confirm these changes").click();
            tab.sees("The record changed after this preview");

            tab.field("Drop a spreadsheet").setInputFiles(file);
            tab.sees("It would add 1 figure and replace 1.");
            tab.check("reporting");
            tab.pressByKeyboard(tab.button("Confirm these changes"));
            tab.sees("Stored: 1 report changed.");
            tab.link("1995").click();
            tab.page().waitForURL("**/MK/199*");
            tab.field("Passengers killed").fill("4");
            tab.button("Save the report").click();
            tab.sees("Saved as revision 3.");
            assertThat(figures(api, 1995).toString()).isEqualTo("{\"passengersKilled\":4,\"passengerTrainKm\":4707}");
            assertThat(api.put("/api/reports/MK/1995", "{\"passengerTrainKm\": 4708}")
                            .status())
                    .isEqualTo(422);
        }
    }

    @Test
    void anAuthorityFilesCorrectsAndWithdrawsAnAccident(Installation demo) throws Exception {
        try (BrowserTab tab = authority(demo)) {
            tab.link("Open the register of accidents").click();
            Locator killed = tab.page().locator("#accident").getByLabel("Employees killed");
            tab.page().getByText("File an accident").click();
            tab.field("Your reference").fill("tunnel");
            tab.page().locator("#accident").getByLabel("Date").fill("1993-05-04");
            killed.fill("2");
            tab.textField("Description (no").fill(BrowserTab.HOSTILE);
            tab.button("File the accident").click();
            Locator list = tab.page().locator("#accidents");
            assertThat(list).containsText(BrowserTab.HOSTILE);

            // A new accident is half typed, and then the first is corrected and withdrawn.
            tab.field("Your reference").fill("yard");
            killed.fill("7");
            tab.check("accidents");
            tab.link("tunnel").click();
            assertThat(tab.field("Employees killed")).hasValue("2");
            assertThat(tab.field("Your reference")).hasCount(0);
            tab.field("Employees killed").fill("3");
            tab.button("Save the correction").click();
            tab.sees("On record, revision 2");
            tab.button("Withdraw the accident").click();
            tab.sees("This withdraws the accident");
            tab.check("accident");
            tab.button("Confirm this change").click();
            tab.sees("Accident tunnel is withdrawn.");
            tab.button("Restore the accident").click();
            tab.sees("On record, revision 4");

            tab.link("All its accidents").click();
            assertThat(list).containsText("Employees killed: 3");
            assertThat(killed).hasValue("7");
            tab.field("Your reference").fill("tunnel");
            tab.page().locator("#accident").getByLabel("Date").fill("1994-01-01");
            tab.button("File the accident").click();
            tab.sees("This reference has been used");

            tab.link("All its reports").click();
            tab.field("First year").fill("1993");
            tab.field("Last year").fill("1994");
            tab.button("Declare").click();
            tab.sees("You declare that, for 1993–1994");
            tab.button("Confirm this change").click();
            tab.sees("The declaration for 1993–1994 is on record.");
            tab.button("Withdraw the declaration for 1993–1994").click();
            tab.button("Confirm this change").click();
            tab.sees("The declaration is withdrawn.");
        }
        demo.as(Role.AGENCY).delete("/api/accidents/MK/tunnel").ok();
    }

    @Test
    void aSaveThatIsPressedWhileTheLastIsUnderWayIsNotDropped(Installation demo) throws Exception {
        try (BrowserTab tab = authority(demo)) {
            tab.page().navigate("/reporting/MK/1987");
            List<Route> held = new ArrayList<>();
            tab.page().route("**/checks?*", held::add, new Page.RouteOptions().setTimes(1));
            tab.field("Passenger-km").fill("12");
            tab.button("Save the report").click();
            tab.page().waitForCondition(() -> !held.isEmpty());

            tab.field("Passenger-km").fill("12000000");
            tab.button("Save the report").click();
            held.get(0).resume();

            tab.sees("Saved as revision 1.");
        }
        demo.as(Role.AGENCY).delete("/api/reports/MK/1987").ok();
    }

    @Test
    void whatLooksWrongIsShownAndStoredOnlyOnceItIsConfirmed(Installation demo) throws Exception {
        ApiClient api = demo.as(Role.AGENCY);
        try (BrowserTab tab = authority(demo)) {
            tab.field("Drop a spreadsheet").setInputFiles(table("Suicides\nYear;Fatalities\n1980;29\n"));
            tab.sees("Check this before you confirm");
            tab.button("Confirm these changes").click();
            tab.sees("Tick the box");
            tab.picture("import-doubted");
            tab.field("I have checked the file").check();
            tab.button("Confirm these changes").click();
            tab.sees("Stored: 1 report changed.");

            assertThat(tab.link("See the results").getAttribute("href")).startsWith("/?year=2010&");
            tab.link("Open the register of accidents").click();
            tab.page().getByText("Import a table of accidents").click();
            tab.field("Drop your table")
                    .setInputFiles(table("Reference;Date;Staff killed;Victim\nbridge;1980-05-04;2;Jane Doe\n"));
            tab.sees("Employees killed: 2");
            tab.check("accident-import");
            tab.field("I have checked the file").check();

            tab.button("Confirm these changes").click();
            tab.sees("Stored: 1 accident changed.");
            api.delete("/api/accidents/MK/bridge").ok();

            tab.page().navigate("/reporting/MK/1981");
            tab.field("Total killed").fill("300");
            tab.button("Save the report").click();
            tab.sees("far from the record: 29 in 1980");
            tab.picture("far-from-record");
            assertThat(api.get("/api/reports/MK/1981").status()).isEqualTo(404);
            tab.button("Save the report").click();
            tab.sees("Saved as revision 1.");
        }
        api.delete("/api/reports/MK/1980").ok();
        api.delete("/api/reports/MK/1981").ok();
    }

    private static FilePayload table(String text) {
        return new FilePayload("table.csv", "text/csv", text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void othersReadButGetNoForm(Installation demo) throws Exception {
        try (BrowserTab tab = authority(demo)) {
            tab.page().navigate("/reporting?state=all");
            tab.check("reporting-states");
            tab.link("Hungary").click();
            tab.sees("Reporting: Hungary");
            assertThat(tab.page().locator("main input")).hasCount(0);
            tab.link("2018").click();
            assertThat(tab.page().locator("#revision-1")).containsText("Train-km");
            assertThat(tab.page().locator("main input, main button")).hasCount(0);
        }
    }

    @Test
    void aTypedNumberHasOneReadingOrIsRefused(Installation demo) throws Exception {
        String read = """
                async (text) => {
                  const { readNumber } = await import('/assets/ingest/number-input.js');
                  try { return String(readNumber(text, 'Field')); } catch { return 'refused'; }
                }""";
        try (BrowserTab tab = authority(demo)) {
            Map.of(
                            " ",
                            "undefined",
                            "0,125",
                            "0.125",
                            "1.234.567",
                            "1234567",
                            "3.3e-4",
                            "0.00033",
                            "1234,567",
                            "1234.567")
                    .forEach((text, number) ->
                            assertThat(tab.page().evaluate(read, text)).isEqualTo(number));
            for (String text : new String[] {"1.234", "12,345", "1 2", "1,23,4", "12abc", "0x10", "1e999", "-"}) {
                assertThat(tab.page().evaluate(read, text)).as(text).isEqualTo("refused");
            }
        }
    }

    static BrowserTab authority(Installation demo) throws Exception {
        BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().ofAuthority("MK"));
        tab.page().navigate("/reporting");
        tab.sees("Reporting: North Macedonia");
        return tab;
    }

    static JsonNode figures(ApiClient api, int year) {
        return api.get("/api/reports/MK/" + year).ok().path("figures");
    }
}
