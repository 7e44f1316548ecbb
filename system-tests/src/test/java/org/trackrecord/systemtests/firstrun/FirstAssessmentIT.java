package org.trackrecord.systemtests.firstrun;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.trackrecord.testsupport.Reads.example;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedEmpty;

/** Each role's job on safety targets, from an empty installation and by the pages alone. Each step builds on the last. */
@ExtendWith(SharedEmpty.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class FirstAssessmentIT {
    private static final String CASE = "Montenegro, employees, 2011";

    @Test
    @Order(1)
    void theAgencyIsLedThroughValuesAndFiguresToItsFirstResults(Installation empty) throws Exception {
        try (BrowserTab viewer = BrowserTab.signedIn(empty, empty.tokens().of(Role.VIEWER));
                BrowserTab tab = BrowserTab.signedIn(empty, empty.tokens().of(Role.AGENCY))) {
            viewer.sees("There are no results yet.");
            viewer.sees("trackrecord token agency --link");
            tab.check("first-run");

            tab.link("Upload adopted values").click();
            tab.field("Or choose a file")
                    .setInputFiles(file("Member State;NRV 2 (× 10–9)\nHungary (HU);9,31\nFrance (FR);6,06\n"));
            tab.button("Show what would change").click();
            tab.sees("No class would change, and no case would open.");
            assertThat(tab.page().locator(".preview tr", new Page.LocatorOptions().setHasText("Hungary")))
                    .containsText("Employees, per billion train-km (2)none9.31");
            tab.button("Confirm this change").click();
            tab.link("See what is next").click();
            tab.sees("They are on record for 2 states.");

            tab.link("Upload figures").click();
            tab.field("Drop a spreadsheet").setInputFiles(example("eu-figures.csv"));
            tab.sees("Hungary, employees, 2018: possible deterioration");
            tab.check("first-figures");
            tab.button("Confirm these changes").click();
            tab.link("See the results").click();
            tab.link("2018").click();
            tab.sees("1 state shows a possible deterioration in 2018.");
            assertThat(tab.page().locator(".grid tbody tr")).hasCount(2);
            tab.sees("Not assessable in any category: Austria");
            tab.check("first-results");

            tab.link("Targets").click();
            tab.page()
                    .getByText("Take adopted values from the Official Journal")
                    .click();
            tab.field("Paste the table").fill("Member State;NRV 2 (× 10–9)\nFrance (FR);0,606\n");
            tab.button("Show what would change").click();
            tab.sees("These cases would open, and their states would have to answer:");
            tab.sees("France, employees, 2018: possible deterioration");
            tab.check("set-preview");

            tab.field("Paste the table").fill("");
            tab.field("Or choose a file").setInputFiles(example("reference-set-2011.json"));
            tab.button("Show what would change").click();
            tab.sees("456 results would change class, and no case would open.");
            tab.button("Confirm this change").click();
            tab.sees("The values are adopted.");
        }
    }

    @Test
    @Order(2)
    void anAuthorityLandsOnItsDeadlineAndReportsAYear(Installation empty) throws Exception {
        try (BrowserTab tab = BrowserTab.signedIn(empty, empty.tokens().ofAuthority("HU"))) {
            assertThat(tab.page()).hasURL(empty.url() + "/states/HU");
            tab.sees("Explain the likely causes: employees, 2018");
            assertThat(tab.page().locator(".trend svg")).hasCount(6);
            tab.check("state");

            tab.page().locator(".deadline a").click();
            assertThat(tab.row("Train-km")).containsText("123\u202f768\u202f000");
            tab.field("Passengers killed").fill("two");
            tab.field("Employees killed").fill("-1");
            tab.textField("Passenger-km").fill("12");
            tab.button("Save the report").click();
            assertThat(tab.row("Passengers killed")).containsText("“two” is not a number");
            assertThat(tab.row("Employees killed")).containsText("Must be at least 0, not -1");
            assertThat(tab.row("Passenger-km")).containsText("must be in millions");
            tab.check("year-faults");

            tab.link("Europe").click();
            tab.link("What I owe").click();
            tab.page().locator(".deadline a").click();
            tab.sees("What you typed here before is back.");
            assertThat(tab.field("Passengers killed")).hasValue("two");
            tab.field("Passengers killed").fill("2");
            tab.button("Save the report").click();
            assertThat(tab.page().locator(".message.bad li")).hasCount(2);
            tab.field("Employees killed").fill("1");
            assertThat(tab.page().locator(".message.bad li")).hasCount(1);
            tab.textField("Passenger-km").fill("6 000 000 000");
            assertThat(tab.page().locator(".message.bad, .fault")).hasCount(0);

            tab.button("Save the report").click();
            assertThat(tab.row("Passenger-km")).containsText("a fall of a third or more");
            tab.sees("Nothing has been filed for this year");
            tab.picture("year-warned");
            tab.button("Save the report").click();
            tab.sees("Saved as revision 1.");
            tab.page().reload();
            assertThat(tab.page().locator("[data-restored]")).hasCount(0);
        }
    }

    @Test
    @Order(3)
    void aStateAnswersTheAgencyAdvisesAndTheCommissionCloses(Installation empty) throws Exception {
        StringBuilder figures = new StringBuilder(
                "state,year,employeesKilled,employeesSeriouslyInjured,significantAccidents,trainKm\n");
        for (int year = 2004; year <= 2009; year++) {
            figures.append("ME,%d,%d,0,%d,10000000\n".formatted(year, year < 2008 ? 1 : 10, year < 2009 ? 10 : 100));
        }
        try (BrowserTab state = BrowserTab.signedIn(empty, empty.tokens().ofAuthority("ME"));
                BrowserTab commission =
                        BrowserTab.signedIn(empty, empty.tokens().named(Role.COMMISSION, BrowserTab.HOSTILE));
                BrowserTab agency = BrowserTab.signedIn(empty, empty.tokens().of(Role.AGENCY))) {
            commission.sees("Nothing. A case comes here once its state has answered.");
            state.sees("Nothing can be assessed yet.");
            state.link("Reporting").click();
            state.field("Drop a spreadsheet").setInputFiles(file(figures.toString()));
            state.sees(CASE + ": probable deterioration");
            state.button("Confirm these changes").click();
            state.link("See the results").click();
            Locator owed = state.link("Explain the likely causes: employees, 2011");
            state.followUntil("What I owe", owed);
            state.pressByKeyboard(owed);

            state.field("Safety enhancement plan").fill("Lookouts on every site");
            state.field("Explanation of the causes").fill(BrowserTab.HOSTILE);
            state.button("Send the explanation").click();
            assertThat(state.page().locator(".history")).containsText(BrowserTab.HOSTILE);
            state.check("case");

            commission.link("To do").click();
            commission.link(CASE).click();
            commission.field("Question to the Agency").fill("Is that enough?");
            state.button("Send the plan").click();
            state.sees("With the Commission");
            commission.button("Ask for an opinion").click();
            commission.sees("the case changed while you were writing");
            commission.sees("Lookouts on every site");
            commission.button("Ask for an opinion").click();
            commission.sees("The Agency owes an opinion");

            agency.link("To do").click();
            agency.check("to-do");
            agency.link("Give the opinion that the Commission has asked for: " + CASE)
                    .click();
            agency.field("Technical opinion").fill("The plan meets the causes");
            agency.button("Give the opinion").click();
            agency.sees("With the Commission");

            commission.link("To do").click();
            commission.sees("Close each one");
            commission.picture("to-do-commission");
            commission.link(CASE).click();
            commission.field("The Commission's conclusion").fill("No further action");
            commission.button("Close the case").click();
            state.page().navigate(commission.page().url());
            state.field("Explanation of the causes").fill("One more thing");
            commission.button("Confirm this change").click();
            assertThat(commission.page().locator(".lead")).hasText("Closed");
            state.button("Send the explanation").click();
            assertThat(state.page().locator("#unsent")).containsText("One more thing");
            state.page().reload();
            assertThat(state.page().locator("#unsent")).containsText("One more thing");
            state.check("case-closed-meanwhile");
            assertThat(commission.page().locator(".lead")).hasText("Closed");
            assertThat(commission.page().locator("main form")).hasCount(0);

            state.link("Cases").first().click();
            assertThat(state.page().locator("tbody tr").first()).containsText(CASE);
            state.check("cases");
            state.link("Hungary, employees, 2018").click();
            state.sees("Case: Hungary");
            assertThat(state.page().locator("main form")).hasCount(0);
        }
    }

    @Test
    @Order(4)
    void theAgencyIssuesTheReport(Installation empty) throws Exception {
        try (BrowserTab tab = BrowserTab.signedIn(empty, empty.tokens().of(Role.AGENCY))) {
            tab.page().getByText("Years that are past their date").click();
            tab.link("Report the results of 2018 to the Commission by 31 March 2018")
                    .click();
            tab.button("Issue the edition").click();
            assertThat(tab.field("Issued in the name of")).hasAttribute("aria-invalid", "true");
            tab.field("Issued in the name of").fill("The safety unit");
            tab.button("Issue the edition").click();
            assertThat(tab.field("Issue the edition all the same")).hasAttribute("aria-invalid", "true");
            tab.field("Issue the edition all the same").check();
            tab.button("Issue the edition").click();
            tab.sees("Version 1, issued by The safety unit");
            tab.link("Editions").click();
            tab.check("editions");
        }
    }

    @Test
    @Order(5)
    void anOperatorWatchesLagReplaysAndLooksAtThePast(Installation empty) throws Exception {
        try (BrowserTab tab = BrowserTab.signedIn(empty, empty.tokens().named(Role.OPERATOR, BrowserTab.HOSTILE))) {
            tab.sees("Nothing. Every service is up");
            Locator assessment = tab.page().locator("[data-service=assessment]");
            assertThat(assessment.getByText("Live")).hasCount(4);
            tab.pressByKeyboard(assessment.getByText("Replay", new Locator.GetByTextOptions().setExact(true)));
            assertThat(assessment).containsText("Replay by " + BrowserTab.HOSTILE);
            assertThat(assessment).containsText("0 differences");
            assertThat(assessment.getByLabel("100 % of the logs read")).hasAttribute("value", "1");
            tab.check("operations");

            tab.field("From").fill("yesterday");
            tab.button("Compare").click();
            tab.sees("is not a position, a date or an instant");
            tab.field("From").fill("1");
            tab.field("To (now if empty)").fill("2");
            tab.button("Compare").click();
            assertThat(tab.page()
                            .locator("tr")
                            .filter(new Locator.FilterOptions().setHas(tab.link("2018 HU employees"))))
                    .containsText("possible deterioration");

            tab.field("As of").fill("2");
            tab.button("Show").click();
            tab.sees("position 2");
        }
    }

    private static FilePayload file(String text) {
        return new FilePayload("table.csv", "text/csv", text.getBytes(StandardCharsets.UTF_8));
    }
}
