package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.problem;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;

@ExtendWith(SharedSecondDemo.class)
@Order(0)
class SignInPageIT {
    @Test
    void aUserSignsInWithATokenSeesOnlyWhatTheRoleMayAndSignsOut(Installation demo) throws Exception {
        try (BrowserTab tab = new BrowserTab(demo.url())) {
            tab.page().navigate("/operations");
            tab.sees("You are not signed in");
            tab.check("sign-in");
            tab.field("Token").fill(demo.tokens().expired(Role.OPERATOR));
            tab.button("Sign in").click();
            tab.sees("The token is not valid");

            tab.field("Token").fill(demo.tokens().named(Role.OPERATOR, BrowserTab.HOSTILE));
            tab.pressByKeyboard(tab.button("Sign in"));
            assertThat(tab.page()).hasURL(demo.url() + "/operations");
            assertThat(tab.page().locator("header")).containsText(BrowserTab.HOSTILE);
            assertThat(tab.page().evaluate("document.cookie")).isEqualTo("");
            assertThat(tab.link("Studies")).hasCount(0);
            tab.page().navigate("/studies");
            tab.sees("Your role may not do this");

            tab.button("Sign out").click();
            tab.sees("You are signed out");
            tab.page().goBack();
            tab.page().goBack();
            tab.sees("You are not signed in");
            tab.page().navigate("/operations");
            tab.sees("You are not signed in");
        }
    }

    /** Another port of the same host is the hard case: the browser does send the cookie from there. */
    @Test
    void aPageOfAnotherOriginCannotWriteWithTheUsersCookie(Installation demo) throws Exception {
        String target = demo.url() + "/api/imports";
        byte[] form = ("<form method=post enctype=text/plain action=" + target + ">"
                        + "<textarea name='state,year,totalKilled\nLI,1985,1\n#'></textarea><button>Go</button></form>")
                .getBytes(StandardCharsets.UTF_8);
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        other.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, form.length);
            exchange.getResponseBody().write(form);
            exchange.close();
        });
        other.start();
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.AGENCY))) {
            tab.page().navigate("http://localhost:" + other.getAddress().getPort());
            String fetch = """
                    url => fetch(url, {method: 'POST', credentials: 'include', headers: {'X-TrackRecord-Page': '1'},
                                       body: 'state,year,totalKilled\\nLI,1985,1'}).then(() => 'sent', () => 'blocked')""";
            assertThat(tab.page().evaluate(fetch, target)).isEqualTo("blocked");
            assertThat(tab.page()
                            .waitForResponse(target, () -> tab.button("Go").click())
                            .status())
                    .isEqualTo(403);
        } finally {
            other.stop(0);
        }
        problem(demo.as(Role.VIEWER).get("/api/reports/LI/1985"), 404);
    }
}
