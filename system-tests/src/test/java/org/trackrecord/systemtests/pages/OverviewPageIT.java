package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.HungarysCorrection;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;
import org.trackrecord.testsupport.Reads;

@ExtendWith(SharedSecondDemo.class)
@Order(0)
class OverviewPageIT {
    private static final String STREAM = "**/api/assessments/stream";

    @Test
    void aSafetyOfficerGoesFromEuropeToOneResultAndTriesOtherFigures(Installation demo) throws Exception {
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.VIEWER))) {
            tab.sees("The 2026 assessment judges the years 2020–2024 against the base years 2010–2015,");
            tab.sees("This set is not binding");
            assertThat(tab.page().locator("#CZ-society")).containsText("Not assessable figures missing for 2014");
            assertThat(tab.page().locator("#live")).hasText("Live");
            tab.check("overview");

            tab.link("See the binding results").click();
            tab.link("2018").click();
            tab.pressByKeyboard(tab.link("Hungary: Employees"));
            tab.sees("Possible deterioration");
            tab.sees("Explain the likely causes");
            assertThat(tab.page().locator(".steps .badge"))
                    .hasText(new String[] {"Failed", "Failed", "Failed", "Passed"});
            tab.sees("chance explains up to 195");
            assertThat(tab.page().locator(".chart g")).hasCount(5);
            int revision = demo.as(Role.VIEWER)
                    .get("/api/reports/HU/2016")
                    .ok()
                    .get("revision")
                    .asInt();
            assertThat(tab.page()
                            .locator("a[href='/reporting/HU/2016?source=csi#revision-" + revision + "']")
                            .first())
                    .containsText("revision " + revision);
            assertThat(tab.link("Open the case")).hasAttribute("href", "/cases/2018-HU-employees");

            tab.field("employees killed").fill("0");
            tab.field("employees seriously injured").fill("0");
            tab.button("Try it").click();
            tab.sees("2018 would be acceptable. It is possible deterioration (provisional) now.");
            tab.check("result");

            tab.page().navigate("/assessments/2026/FR/society?set=2010-2015");
            tab.sees("2025 could bring up to 383");
            tab.page().locator("[name=year]").selectOption("2025");
            tab.field("total killed").fill("60");
            tab.field("total seriously injured").fill("0");
            tab.field("significant accidents").fill("100");
            tab.button("Try it").click();
            tab.sees("2027 would be acceptable");

            tab.page().navigate("/assessments/2026/CZ/society?set=2010-2015");
            tab.sees("Not reported for 2014: total seriously injured");
            tab.check("result-not-assessable");
        }
    }

    @Test
    void theDemosOneLinkAnswersEachQuestionInTwoClicksAndLeadsToBothJobs(Installation demo) throws Exception {
        String link = demo.output().replaceFirst("(?s).*Try both jobs: +(\\S+).*", "$1");
        try (BrowserTab tab = new BrowserTab(demo.url())) {
            tab.page().navigate(link);
            tab.sees("1 state shows a probable deterioration in 2026, and 2 others a possible one.");
            assertThat(tab.page().locator(".attention h3")).hasText(new String[] {"Sweden", "France", "Ireland"});
            assertThat(tab.page().locator("#since")).containsText("Sweden, employees: from possible to probable");

            tab.link("Sweden: Employees").click();
            tab.sees("Accidents rose significantly.");

            tab.page().goBack();
            tab.page().locator(".europe a[href^='/states/FR'] text").click();
            tab.sees("What France owes");
            assertThat(tab.page().locator(".trend").last().locator("g")).hasCount(13);
            tab.check("state-of-another");

            tab.link("To do").click();
            tab.sees("What the Agency has to do");
            tab.link("Studies").click();
            tab.sees("Finish and submit: example");
        }
    }

    @Test
    void theGridIsOneTabStopWithArrowKeysInsideAndFitsAPhone(Installation demo) throws Exception {
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.VIEWER))) {
            Page page = watch(tab, "/?set=2010-2015&year=2026");
            page.locator(".standing a").focus();
            Stream.of("Tab", "ArrowDown", "End", "ArrowLeft").forEach(page.keyboard()::press);
            assertThat(page.locator("#BE-unauthorised")).isFocused();
            page.keyboard().press("Tab");
            assertThat(page.locator("#unassessed a").first()).isFocused();
            page.keyboard().press("Shift+Tab");
            assertThat(page.locator("#BE-unauthorised")).isFocused();

            page.setViewportSize(390, 800);
            page.locator("#BE-passengers").focus();
            for (Locator cell : page.locator("tr:has(#BE-society) a").all()) {
                assertThat(cell).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.99));
            }

            tab.link("Passengers").click();
            assertThat(page.locator(".chart figcaption"))
                    .containsText(new String[] {"per billion passenger train-km", "per billion passenger-km"});
        }
    }

    @Test
    void theOverviewFollowsACorrectionAlsoAcrossADroppedConnectionButThePastStandsStill(Installation demo)
            throws Exception {
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.VIEWER))) {
            Locator hungary = watch(tab, "/?set=2011&year=2018").locator("#HU-employees");
            assertThat(hungary).containsText("Possible provisional");
            tab.page().route(STREAM, route -> route.fulfill(new Route.FulfillOptions().setStatus(503)));
            tab.page().evaluate("window.stop()");
            assertThat(tab.page().locator("#live")).containsText("Not live");
            long corrected;
            try (HungarysCorrection correction = new HungarysCorrection(demo)) {
                corrected = correction.submit();
                Reads.awaitPublished(demo.as(Role.VIEWER), corrected);
                assertThat(hungary).containsText("Possible");
                tab.page().unroute(STREAM);
                assertThat(hungary).containsText("Acceptable");
                assertThat(tab.page().locator("#live")).hasText("Live");
            }
            // Putting the figures back is a second correction, and this one comes as an event.
            assertThat(hungary).containsText("Possible");
            assertEquals(true, tab.page().evaluate("window.neverReloaded"));

            tab.page().navigate("/?set=2011&year=2018&asOf=" + corrected);
            tab.sees("position " + corrected + " of the log. It is not live.");
            assertThat(tab.page().locator("#live")).hasCount(0);
            hungary.click();
            tab.sees("The risk meets its target.");
        }
    }

    @Test
    void aBurstOfOverAThousandEventsEndsInTheRightPicture(Installation demo) throws Exception {
        ApiClient agency = demo.as(Role.AGENCY);
        String set =
                "{\"baseFrom\": %d, \"baseTo\": %d, \"appliesFrom\": 2016, \"appliesTo\": %d, \"binding\": false, \"memberStates\": [\"FR\"]}";
        long defined = agency.put("/api/reference-sets/burst", set.formatted(1990, 1995, 2026))
                .ok()
                .get("position")
                .asLong();
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.VIEWER))) {
            Page page = watch(tab, "/?set=burst&year=2026&minPosition=" + defined);
            assertThat(page.locator(".grid td.good")).hasCount(0);
            page.evaluate("""
                    () => new Promise((opened) => {
                      const stream = new EventSource('/api/assessments/stream');
                      window.events = 0;
                      stream.onmessage = () => window.events++;
                      stream.onopen = () => opened();
                    })""");
            AtomicInteger fetches = new AtomicInteger();
            page.onRequest(request -> fetches.incrementAndGet());

            long position = agency.put("/api/reference-sets/burst", set.formatted(2010, 2015, 2026))
                    .ok()
                    .get("position")
                    .asLong();
            int acceptable = Reads.all(
                            agency,
                            "/api/assessments?set=burst&year=2026&classification=acceptable&minPosition=" + position)
                    .size();
            assertThat(page.locator(".grid td.good")).hasCount(acceptable);
            page.waitForCondition(() -> (Integer) page.evaluate("window.events") > 1000);
            assertTrue(fetches.get() < 100, "A burst costs a few fetches, not " + fetches);
            assertEquals(true, page.evaluate("window.neverReloaded"));
        } finally {
            Reads.awaitPublished(
                    agency,
                    agency.put("/api/reference-sets/burst", set.formatted(1990, 1995, 2016))
                            .ok()
                            .get("position")
                            .asLong());
        }
    }

    private static Page watch(BrowserTab tab, String address) {
        tab.page().navigate(address);
        assertThat(tab.page().locator("#live")).hasText("Live");
        tab.page().evaluate("window.neverReloaded = true");
        return tab.page();
    }
}
