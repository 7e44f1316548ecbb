package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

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

/** Writes to North Macedonia before 2000, which no result of the sample uses. */
@ExtendWith(SharedSecondDemo.class)
@Order(0)
class HeadingsPageIT {
    private static final String REMEMBER = "Remember these for this state, and read the file again";

    @Test
    void headingsThatAreExplainedOnceAreRememberedForNextYear(Installation demo) throws Exception {
        ApiClient api = demo.as(Role.AGENCY);
        String csv = "Безбедност %1$d\nГодина;Загинати патници;Возни км\n%1$d;3;1,5\n";
        try (BrowserTab tab = ReportingPagesIT.authority(demo)) {
            tab.field("Drop a spreadsheet")
                    .setInputFiles(new FilePayload(
                            "a.csv", "text/csv", csv.formatted(1984).getBytes(StandardCharsets.UTF_8)));
            tab.field("“Година”").selectOption("year");
            tab.field("“Загинати патници”").selectOption("passengersKilled");
            tab.field("“Возни км”").selectOption("trainKm million");
            tab.check("headings-unknown");
            tab.button(REMEMBER).click();
            tab.sees("It would add 2 figures");
            tab.button("Confirm these changes").click();
            tab.sees("Tick the box");
            tab.field("“Безбедност 1984”").selectOption("ignore");
            tab.check("headings-title");
            tab.button(REMEMBER).click();
            tab.sees("Remembered headings (4)");
            tab.button("Confirm these changes").click();
            tab.sees("Stored: 1 report changed.");
        }
        api.post("/api/imports?state=MK", csv.formatted(1985)).ok();
        assertThat(ReportingPagesIT.figures(api, 1985)).hasToString("{\"passengersKilled\":3,\"trainKm\":1500000}");
        api.delete("/api/reports/MK/1984").ok();
        api.delete("/api/reports/MK/1985").ok();
        api.put("/api/headings/MK", "{\"headings\": []}").ok();
    }
}
