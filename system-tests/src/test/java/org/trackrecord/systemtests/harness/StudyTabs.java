package org.trackrecord.systemtests.harness;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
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

    /** A tab of a named engineer, on a study that is stored. */
    public static BrowserTab of(Installation demo, String name, String id) throws Exception {
        BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().named(Role.ENGINEER, name));
        open(tab, id);
        return tab;
    }

    public static void save(BrowserTab tab, int revision) {
        tab.button("Save the study").click();
        tab.sees("Saved as revision " + revision + ".");
    }

    /** The dialog that asks before anything is overwritten. */
    public static Locator question(BrowserTab tab) {
        return tab.page().locator("#question");
    }

    public static void open(BrowserTab tab, String id) {
        tab.page().navigate("/studies/" + id);
        assertThat(tab.field("Length (km)")).isVisible();
    }
}
