package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.example;

import java.nio.file.Files;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;
import org.trackrecord.systemtests.harness.StudyTabs;

/** From a variant, through a validator's remarks, to validation. */
@ExtendWith(SharedSecondDemo.class)
@Order(0)
class HandoverIT {

    @Test
    void aVariantIsAdoptedRemarkedOnAnsweredAndValidated(Installation demo) throws Exception {
        demo.as(Role.ENGINEER)
                .put("/api/studies/handover", Files.readString(example("demo-study.json")))
                .ok();
        try (BrowserTab engineer = StudyTabs.of(demo, "Design office", "handover");
                BrowserTab validator = BrowserTab.signedIn(demo, demo.tokens().of(Role.VALIDATOR))) {
            engineer.picture("study-demo");
            adoptAVariant(engineer);
            assertThat(demo.as(Role.ENGINEER)
                            .get("/api/studies/handover")
                            .ok()
                            .at("/study/trainSpeedKmh")
                            .asInt())
                    .isEqualTo(120);
            submit(engineer);

            StudyTabs.open(validator, "handover");
            validator.field("Crossing remarked on").selectOption("PN 45");
            validator.field("Your remark").fill(BrowserTab.HOSTILE);
            validator.button("Add the remark").click();
            validator.sees("PN 45: The validator's remark 1 has no answer yet.");
            assertThat(validator.button("Validate")).isDisabled();
            validator.field("Your comment").fill("See the remark.");
            validator.button("Return to its authors").click();
            validator.button("Return it").click();
            validator.sees("The study is returned");

            StudyTabs.open(engineer, "handover");
            engineer.sees(BrowserTab.HOSTILE);
            engineer.field("Vehicles a day of PN 45").fill("1400");
            StudyTabs.save(engineer, 6);
            engineer.field("Your answer").fill("Counted again.");
            engineer.button("Record the answer").click();
            engineer.sees("The answer is recorded.");
            submit(engineer);

            StudyTabs.open(validator, "handover");
            assertThat(validator.page().locator("#since-returned")).containsText("PN 45, Vehicles a day: 1450 → 1400");
            validator.check("study-remarks");
            validator.button("Validate").click();
            validator.button("Cancel").click();
            validator.sees("Awaiting validation");
            validator.button("Validate").click();
            validator.button("Validate it").click();
            validator.sees("The study is validated.");
            assertThat(validator
                            .page()
                            .waitForResponse(
                                    "**/crossings/PN%2041/sheet.pdf?lang=en",
                                    validator.button("Open the sheet (PDF)")::click)
                            .status())
                    .isEqualTo(200);
        }
    }

    private static void adoptAVariant(BrowserTab tab) {
        assertThat(tab.field("Stays open of PN 44")).isChecked();
        tab.button("Optimise").click();
        tab.sees("Keeping PN 44 open adds €");
        tab.field("Speeds to try").fill("80; 100; 120");
        tab.field("Numbers of trains").fill("32 48");
        tab.button("Compare the variants").click();
        assertThat(tab.page().locator(".variants td")).hasCount(6);
        assertThat(tab.row("100 km/h")).containsText("No treatment changes");
        assertThat(tab.row("120 km/h")).containsText("Treatments that change");
        tab.check("study-variants");
        tab.field("Adopt 120").first().click();
        tab.sees("32 trains a day is saved as revision 2.");
    }

    private static void submit(BrowserTab tab) {
        tab.button("Submit for validation").click();
        tab.sees("The study is submitted.");
    }
}
