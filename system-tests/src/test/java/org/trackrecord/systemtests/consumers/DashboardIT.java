package org.trackrecord.systemtests.consumers;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.DashboardSite;
import org.trackrecord.systemtests.harness.HungarysCorrection;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.Subscriber;

/** examples/dashboard, in a browser and from another origin. */
@ExtendWith(SharedDemo.class)
class DashboardIT {

    @Test
    void itShowsAChangeOfClassLiveWithNoTokenInAnAddress(Installation demo) throws Exception {
        String token = demo.tokens().of(Role.VIEWER);
        List<String> addresses = new ArrayList<>();
        try (BrowserTab tab = new BrowserTab(SharedDemo.dashboard().origin());
                HungarysCorrection correction = new HungarysCorrection(demo)) {
            tab.page().onRequest(request -> addresses.add(request.url()));
            open(tab, demo, token);
            assertThat(tab.page().locator("[role=status]")).hasText("Live");
            assertThat(employees(tab)).containsText("possible-deterioration");
            tab.check("dashboard");

            correction.submit();
            assertThat(employees(tab)).containsText("acceptable");
        }
        assertThat(addresses).anyMatch(url -> url.contains("/stream/")).noneMatch(url -> url.contains(token));
    }

    @Test
    @Tag("slow")
    void itCatchesUpFromItsCursorAfterTheServiceRestarts(Installation demo) throws Exception {
        try (BrowserTab tab = new BrowserTab(SharedDemo.dashboard().origin());
                HungarysCorrection correction = new HungarysCorrection(demo)) {
            open(tab, demo, demo.tokens().of(Role.VIEWER));
            assertThat(tab.page().locator("[role=status]")).hasText("Live");
            correction.submit();
            assertThat(employees(tab)).containsText("acceptable");
            String ticketed = demo.as(Role.VIEWER)
                    .post("/api/assessments/stream-tickets", "")
                    .ok()
                    .get("url")
                    .asText();

            List<String> addresses = new ArrayList<>();
            tab.page().onRequest(request -> addresses.add(request.url()));
            demo.crash("assessment-1");
            tab.sees("Reconnecting");
            correction.undo();
            demo.awaitHealthy();

            assertThat(employees(tab)).containsText("possible-deterioration");
            assertThat(addresses).as("It needs no new list").noneMatch(url -> url.contains("/api/assessments?"));
            Subscriber.to(demo.anonymous(), ticketed).close();
        }
    }

    @Test
    void anOriginThatIsNotListedReadsNothing(Installation demo) throws Exception {
        try (DashboardSite other = new DashboardSite();
                BrowserTab tab = new BrowserTab(other.origin())) {
            open(tab, demo, demo.tokens().of(Role.VIEWER));

            tab.sees("does not allow the origin " + other.origin());
            assertThat(tab.page().locator("table")).isHidden();
        }
    }

    private static void open(BrowserTab tab, Installation demo, String token) {
        tab.page().navigate("/index.html");
        tab.field("address").fill(demo.url());
        tab.field("Token").fill(token);
        tab.button("Show").click();
    }

    private static Locator employees(BrowserTab tab) {
        return tab.page().locator("tr:has(td:text-is('2018')):has(td:text-is('employees'))");
    }
}
