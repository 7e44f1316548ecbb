package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;

@ExtendWith(SharedSecondDemo.class)
@Order(0)
@Tag("slow")
class ApiReferencePageIT {

    @Test
    void thePagesLeadToAReferenceThatTriesARouteAndAsksNobodyElse(Installation demo) throws Exception {
        List<String> addresses = new ArrayList<>();
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.VIEWER))) {
            tab.page().onRequest(request -> addresses.add(request.url()));
            tab.link("API").click();
            assertThat(tab.page().locator("#reference")).containsText("Replace a report");
            tab.link("Assessment service").click();
            tab.page().getByText("Get a ticket that opens the stream").click();
            tab.button("Try it out").click();
            tab.button("Execute").click();

            assertThat(tab.page().locator(".live-responses-table")).containsText("/api/assessments/stream/");
            tab.picture("api-reference");
        }
        assertThat(addresses).allMatch(url -> url.startsWith(demo.url() + "/"));
        assertThat(demo.anonymous().get("/api-reference?service=crossing").status())
                .isEqualTo(200);
    }
}
