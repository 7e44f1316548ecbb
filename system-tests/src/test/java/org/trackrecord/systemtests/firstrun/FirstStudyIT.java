package org.trackrecord.systemtests.firstrun;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedEmpty;
import org.trackrecord.systemtests.harness.StudyTabs;

/** The engineer's and the validator's jobs on an installation that has no study, by their pages alone. */
@ExtendWith(SharedEmpty.class)
@Tag("slow")
class FirstStudyIT {
    @Test
    void aStudyGoesFromNothingThroughValidationToItsChecks(Installation empty) throws Exception {
        try (BrowserTab engineer = StudyTabs.start(empty, "page-life");
                BrowserTab validator = BrowserTab.signedIn(empty, empty.tokens().of(Role.VALIDATOR))) {
            validator.sees("No study is waiting for you.");
            describeALine(engineer);
            engineer.button("Optimise").click();
            engineer.button("Take the cheapest compliant plan").click();
            engineer.sees("The study has all that validation needs.");
            engineer.sees("is saved as revision 2");
            assertThat(engineer.page().locator(".diagram")).containsText("100 vehicles a day go to PN1");
            engineer.button("Submit for validation").click();
            engineer.sees("The study is submitted.");

            validator.link("Studies").click();
            validator.link("Validate or return: page-life").click();
            assertThat(validator.field("Family of PN1")).isDisabled();
            validator.field("Your comment").fill(BrowserTab.HOSTILE);
            validator.button("Return to its authors").click();
            validator.button("Return it").click();
            validator.sees("The validator returned this study: " + BrowserTab.HOSTILE);
            engineer.link("Studies").click();
            engineer.sees("Rework what was returned: page-life");
            engineer.check("studies");
            StudyTabs.open(engineer, "page-life");
            engineer.button("Submit for validation").click();
            engineer.sees("The study is submitted.");
            StudyTabs.open(validator, "page-life");
            validator.pressByKeyboard(validator.button("Validate"));
            validator.pressByKeyboard(validator.button("Validate it"));
            validator.sees("The study is validated.");

            StudyTabs.open(engineer, "page-life");
            engineer.field("Day the line opened").fill("2020-09-01");
            engineer.button("Record the opening").click();
            engineer.sees("The opening is recorded.");
            engineer.sees("Overdue");
            engineer.field("Crossing observed").selectOption("PN1");
            Locator form = engineer.page().locator("#observation");
            form.getByLabel("Date").fill("2021-06-01");
            form.getByLabel("Independent office").fill(BrowserTab.HOSTILE);
            form.getByLabel("Trains a day").fill("40");
            form.getByLabel("Vehicles a day").fill("3 000");
            form.getByLabel("Approach speed").selectOption("2: ≤ 70 km/h");
            form.getByLabel("Visibility").selectOption("0: Good");
            form.getByLabel("Road profile").selectOption("0: Flat");
            engineer.button("Record the behaviour study").click();
            engineer.sees("Needed at once");
            engineer.check("study-in-service");
        }
    }

    private static void describeALine(BrowserTab tab) {
        tab.field("Name").fill(BrowserTab.HOSTILE);
        tab.field("Length (km)").fill("10");
        tab.textField("Trains a day").fill("30");
        tab.textField("Train speed").fill("90");
        tab.field("Present use").selectOption("Closed");
        tab.field("Tram-trains").selectOption("No");
        tab.field("Approved expert").fill("Approved body");
        tab.field("Why not every").fill("The village would be cut off.");
        for (String item : new String[] {"Automatic barriers", "LED", "Remote", "No room", "SETRA"}) {
            tab.field(item).check();
        }
        for (String id : new String[] {"PN1", "PN2"}) {
            tab.button("Add a crossing").click();
            tab.field("Family of " + id).selectOption("Rural");
            tab.field("Vehicles a day of " + id).fill("100");
            tab.field("Approach speed of " + id).selectOption("1: ≤ 50 km/h");
            tab.field("Visibility of " + id).selectOption("0: Good");
            tab.field("Road profile of " + id).selectOption("0: Flat");
        }
        tab.button("Options and details of PN2").click();
        tab.button("Add: keep").click();
        tab.field("Cost (€)").fill("400 000");
        tab.button("Add: close").click();
        tab.field("Cost (€)").last().fill("90000");
        tab.button("Add a diversion").click();
        tab.check("study-options");
        tab.button("Done").click();
        tab.button("Save the study").click();
        tab.page().waitForURL("**/studies/page-life");
        assertThat(tab.field("Family of PN1")).isVisible();
        assertThat(tab.page().locator("h1")).hasText(BrowserTab.HOSTILE);
    }
}
