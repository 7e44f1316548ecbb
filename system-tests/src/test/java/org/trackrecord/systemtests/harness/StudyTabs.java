package org.trackrecord.systemtests.harness;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.trackrecord.standalone.signin.Role;

/** Brings a tab to the page of a study. */
public final class StudyTabs {
    private StudyTabs() {}

    public static BrowserTab start(Installation demo, String id) throws Exception {
        BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().of(Role.ENGINEER));
        tab.field("Short name").fill(id);
        tab.pressByKeyboard(tab.button("Start"));
        assertThat(tab.field("Length (km)")).isVisible();
        return tab;
    }

    public static void open(BrowserTab tab, String id) {
        tab.page().navigate("/studies/" + id);
        assertThat(tab.field("Length (km)")).isVisible();
    }
}
