package org.trackrecord.systemtests.documents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedDemo;

/** It issues 2020, whose case no other test uses. The audits of the second demo allow for no edition. */
@ExtendWith(SharedDemo.class)
class EditionPagesIT {
    private static final String REPORT = "/api/reports/HU/2018";

    @Test
    void theAgencyIssuesAnEditionSeesItsCaseSuspendedAndReissues(Installation demo) throws Exception {
        ApiClient hungary = demo.asAuthority("HU");
        String figures = hungary.get(REPORT).ok().get("figures").toString();
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.AGENCY))) {
            tab.page().getByText("Years that are past their date").click();
            tab.link("Report the results of 2020 to the Commission by 31 March 2020")
                    .click();
            tab.sees("Live figures");
            tab.field("Issued in the name of").fill(BrowserTab.HOSTILE);
            issue(tab);
            tab.sees("Version 1, issued by " + BrowserTab.HOSTILE);

            long withdrawn = hungary.delete(REPORT).ok().get("position").asLong();
            hungary.get("/api/cases?minPosition=" + withdrawn).ok();
            tab.field("Reason for the new version").fill(BrowserTab.HOSTILE);
            issue(tab);
            tab.sees("Not issued: the results of");
            tab.page().reload();
            assertThat(tab.page().locator("#changes")).containsText("the report of HU for 2018 (csi)");
            tab.check("edition");
            tab.page().navigate("/cases/2020-HU-employees");
            tab.sees("To end the suspension, the state has to report");
            tab.check("case-suspended");

            hungary.put(REPORT, figures).ok();
            tab.page().navigate("/?set=2011&year=2020");
            tab.page().getByText("Version 1 of the edition was issued").click();
            tab.field("Reason for the new version").fill(BrowserTab.HOSTILE);
            issue(tab);
            assertThat(tab.page().locator("#versions li")).hasCount(2);
        } finally {
            hungary.get("/api/cases?minPosition="
                            + hungary.put(REPORT, figures).ok().get("position"))
                    .ok();
        }
    }

    @Test
    void somebodyElsesVerdictsLeadToAResultThatIsNotFirm(Installation demo) throws Exception {
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.VIEWER))) {
            tab.link("Compare with other verdicts").click();
            tab.field("Paste the table")
                    .fill(
                            "year\tstate\tcategory\tclass\n2022\tItaly\tEmployees\tProbable deterioration of safety performance");
            tab.field("Reference set").selectOption("2010-2015");
            tab.button("Compare").click();
            tab.sees("Verdicts that differ: 1");
            tab.check("reconcile");

            tab.link("IT, employees, 2022").click();
            assertThat(tab.page().locator("#firmness")).containsText("Probable deterioration against");
            tab.picture("result-not-firm");
        }
    }

    /** The sample lacks the figures or the targets of most binding results, so the page asks. */
    private static void issue(BrowserTab tab) {
        tab.field("Issue the edition all the same").check();
        tab.button("Issue the edition").click();
    }
}
