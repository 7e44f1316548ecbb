package org.trackrecord.systemtests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.testsupport.Tools;
import org.trackrecord.testsupport.Waits;

/**
 * One user's tab in headless Chromium. Closing it fails the test if a script failed, was blocked or opened a dialog.
 */
public final class BrowserTab implements AutoCloseable {
    /** Markup and a formula, for any field that takes text. Wherever it shows, it must read exactly so. */
    public static final String HOSTILE = "=1+1 <img src=x onerror=alert(1)> \"&amp;' {x}</td></script>";

    private static final int ACTION_TIMEOUT_MILLIS = Integer.getInteger("browser.patience", 60) * 1000;
    private static final int WIDE = 1280;
    private static final int NARROW = 380;
    /** A4 less its margins. */
    private static final int PAPER = 688;

    /** A text's box has room above and below its letters, so a third of its height may overlap. */
    private static final String COLLIDING_LABELS = """
            [...document.querySelectorAll('main svg')].flatMap(drawing => {
              const labels = [...drawing.querySelectorAll('text')].filter(text => !'●▲■○✕◇'.includes(text.textContent))
                .map(text => [text.textContent, text.getBoundingClientRect()]);
              return labels.flatMap(([one, a], i) => labels.slice(0, i)
                .filter(([, b]) => a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < a.height * 2 / 3)
                .map(([other]) => `${one} and ${other}`));
            })""";

    private static final String CUT_OFF = """
        [...document.querySelectorAll('main table, main svg')].filter(part => part.getBoundingClientRect().right > innerWidth + 1)
          .map(part => part.textContent.replace(/\\s+/g, ' ').slice(0, 80))""";

    /** Only the table of crossings, which is edited like a spreadsheet, may scroll sideways. */
    private static final String SCROLLING_TABLES = """
        [...document.querySelectorAll('.scroll:has(> table:not(#crossing-table))')]
          .filter(region => region.scrollWidth > region.clientWidth + 1).map(region => region.ariaLabel)""";

    private static final String TINY_LABELS = """
        [...document.querySelectorAll('main svg text')]
          .filter(text => text.checkVisibility() && !'●▲■○✕◇'.includes(text.textContent))
          .filter(text => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a < 7)
          .map(text => text.textContent)""";

    private static final String DRAWS =
            "new Promise(done => { requestAnimationFrame(() => done(true)); setTimeout(() => done(false), 5000); })";

    private static Browser browser;

    private final BrowserContext context;
    private final Page page;
    private final List<String> mishaps = new ArrayList<>();

    public BrowserTab(String url) {
        this(url, "en-GB");
    }

    public BrowserTab(String url, String locale) {
        context = browser()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(url)
                        .setLocale(locale)
                        .setViewportSize(WIDE, 900));
        context.setDefaultTimeout(ACTION_TIMEOUT_MILLIS);
        page = context.newPage();
        page.onPageError(mishaps::add);
        page.onDialog(dialog -> {
            mishaps.add("A dialog opened: " + dialog.message());
            dialog.dismiss();
        });
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                mishaps.add(message.text());
            }
        });
    }

    /** Opens the sign-in link of a token. */
    public static BrowserTab signedIn(Installation installation, String token) {
        BrowserTab tab = new BrowserTab(installation.url());
        tab.page.navigate(SigningKey.link(installation.url(), token));
        return tab;
    }

    public Page page() {
        return page;
    }

    public Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    public Locator button(String name) {
        return awake(page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true)));
    }

    public Locator field(String label) {
        return awake(page.getByLabel(label));
    }

    /** For a name that is also a choice in some list, and so part of that list's label. */
    public Locator textField(String name) {
        return awake(page.getByRole(AriaRole.TEXTBOX, new Page.GetByRoleOptions().setName(name)));
    }

    /** A form is inert until its script has loaded, which stops a person but not Playwright. */
    public Locator awake(Locator control) {
        page.waitForLoadState();
        // The page that has loaded may be the one that is being left.
        return control.and(page.locator(":not([inert], [inert] *)"));
    }

    /** The row of a table that has this heading. */
    public Locator row(String heading) {
        return page.getByRole(
                        AriaRole.ROWHEADER,
                        new Page.GetByRoleOptions().setName(heading).setExact(true))
                .locator("..");
    }

    /** Follows a link of the navigation until its page has what a write is bringing about. */
    public void followUntil(String link, Locator wanted) {
        await().pollInSameThread().atMost(Waits.LIMIT).until(() -> {
            link(link).click();
            page.waitForLoadState();
            return wanted.count() > 0;
        });
    }

    /** Waits until the page's content has this text. */
    public void sees(String text) {
        PlaywrightAssertions.assertThat(page.locator("main")).containsText(text);
    }

    /** Moves to a control with the Tab key alone, and presses Enter. */
    public void pressByKeyboard(Locator control) {
        for (int presses = 0; !(Boolean) control.evaluate("e => e === document.activeElement"); presses++) {
            assertThat(presses).as("Tab presses to reach %s", control).isLessThan(600);
            page.keyboard().press("Tab");
        }
        page.keyboard().press("Enter");
    }

    /** Holds the page, wide and narrow, to axe's rules and to its window's width, and printed, to the paper's. It takes a picture of each. */
    public void check(String name) {
        for (int width : List.of(NARROW, WIDE)) {
            resize(width);
            picture(name + (width == WIDE ? "" : "-narrow"));
            // The same rules, without the second tab that axe otherwise opens for the sake of frames. We have none.
            AxeResults axe = new AxeBuilder(page)
                    .options(detailsOfViolationsOnly())
                    .setLegacyMode(true)
                    .analyze();
            assertThat(axe.getPasses()).as("the rules that axe ran").isNotEmpty();
            assertThat(axe.getViolations())
                    .as("%s at %d px", name, width)
                    .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                    .isEmpty();
            assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                    .as("the width of %s", name)
                    .isLessThanOrEqualTo(width);
            assertThat((List<?>) page.evaluate(COLLIDING_LABELS))
                    .as("labels that collide in %s", name)
                    .isEmpty();
            assertThat((List<?>) page.evaluate(TINY_LABELS))
                    .as("labels under 7 px in %s at %d px", name, width)
                    .isEmpty();
            assertThat((List<?>) page.evaluate(SCROLLING_TABLES))
                    .as("tables that scroll sideways in %s at %d px", name, width)
                    .isEmpty();
        }
        assertThat(page.locator("img[src=x]").count())
                .as("elements made from a user's text")
                .isZero();
        assertThat(page.locator("form[inert]").count())
                .as("forms that no script woke")
                .isZero();
        assertThat(page.content()).as("what a template could not find").doesNotContain("NOT_FOUND");
        checkOnPaper(name);
    }

    private void checkOnPaper(String name) {
        if (Boolean.getBoolean("screenshots")) {
            page.pdf(new Page.PdfOptions().setFormat("A4").setPath(Path.of("target", "screenshots", name + ".pdf")));
        }
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        resize(PAPER);
        assertThat((List<?>) page.evaluate(CUT_OFF))
                .as("what the paper's edge cuts off in %s", name)
                .isEmpty();
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(null));
        resize(WIDE);
    }

    /** Waits until it is drawn. A browser that has stopped drawing after a change of size takes no click, so that is tried again. */
    private void resize(int width) {
        page.setViewportSize(width, 900);
        for (int tries = 1; tries <= 3 && !(Boolean) page.evaluate(DRAWS); tries++) {
            page.setViewportSize(width, 900 + tries);
        }
    }

    /** With -Dscreenshots, saves a picture in target/screenshots. */
    public void picture(String name) {
        if (Boolean.getBoolean("screenshots")) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setPath(Path.of("target", "screenshots", name + ".png"))
                    .setFullPage(true));
        }
    }

    @Override
    public void close() {
        context.close();
        assertThat(mishaps).isEmpty();
    }

    /** Every rule still runs. Describing each element that passes is what takes the time. */
    private static AxeRunOptions detailsOfViolationsOnly() {
        AxeRunOptions options = new AxeRunOptions();
        options.setResultTypes(List.of("violations"));
        return options;
    }

    /** The system's own Node.js and Chromium: Playwright downloads nothing. */
    private static synchronized Browser browser() {
        if (browser == null) {
            // The whole browser's tabs cost more, and they have been seen to stop drawing for good.
            Path chromium = Tools.require("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
            Playwright playwright = Playwright.create(new Playwright.CreateOptions()
                    .setEnv(Map.of(
                            "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
                            "1",
                            "PLAYWRIGHT_NODEJS_PATH",
                            Tools.require("node").toString())));
            PlaywrightAssertions.setDefaultAssertionTimeout(ACTION_TIMEOUT_MILLIS);
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(chromium)
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1")));
        }
        return browser;
    }
}
