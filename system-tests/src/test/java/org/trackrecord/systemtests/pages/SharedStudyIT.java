package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;
import org.trackrecord.systemtests.harness.StudyTabs;

/** Several people, or several tabs of one, work on one study. */
@ExtendWith(SharedSecondDemo.class)
@Order(0)
@Tag("slow")
class SharedStudyIT {

    private static final String VEHICLES = "Vehicles a day of ";

    private static void store(Installation demo, String id) throws Exception {
        demo.as(Role.ENGINEER)
                .put("/api/studies/" + id, Files.readString(example("study.json")))
                .ok();
    }

    private static List<Integer> vehicles(Installation demo, String id, int... crossings) throws Exception {
        JsonNode study = demo.as(Role.ENGINEER).get("/api/studies/" + id).ok().get("study");
        return IntStream.of(crossings)
                .mapToObj(i -> study.at("/crossings/" + i + "/vehiclesPerDay").asInt())
                .toList();
    }

    private static void keepAsDraft(BrowserTab tab) {
        tab.button("Keep as work in progress").click();
        tab.sees("Kept as work in progress");
    }

    @Test
    void twoPeopleEditByTurnsAndAtOnceAndEveryValueEndsInTheStudyOrInFrontOfThem(Installation demo) throws Exception {
        store(demo, "shared");
        try (BrowserTab ann = StudyTabs.of(demo, "Ann", "shared");
                BrowserTab bob = StudyTabs.of(demo, "Bob", "shared")) {
            ann.field(VEHICLES + "PN20").fill("101");
            bob.field(VEHICLES + "PN21").fill("202");
            StudyTabs.save(ann, 2);
            StudyTabs.save(bob, 3);
            assertThat(vehicles(demo, "shared", 0, 1)).containsExactly(101, 202);
            assertThat(bob.field(VEHICLES + "PN20")).hasValue("101");

            ann.field(VEHICLES + "PN23").fill("303");
            bob.field(VEHICLES + "PN24").fill("404");
            ann.button("Save the study").click();
            bob.button("Save the study").click();
            ann.sees("Saved as revision");
            bob.sees("Saved as revision");
            assertThat(vehicles(demo, "shared", 0, 1, 2, 3)).containsExactly(101, 202, 303, 404);

            ann.field(VEHICLES + "PN25").fill("505");
            ann.field(VEHICLES + "PN26").fill("606");
            bob.field(VEHICLES + "PN25").fill("555");
            bob.field(VEHICLES + "PN27").fill("707");
            StudyTabs.save(ann, 6);
            bob.button("Save the study").click();
            assertThat(StudyTabs.question(bob).locator("fieldset")).hasCount(1);
            bob.check("study-conflict");
            bob.button("Cancel").click();
            assertThat(bob.field(VEHICLES + "PN25")).hasValue("555");

            bob.page().reload();
            assertThat(StudyTabs.question(bob)).containsText("505");
            StudyTabs.question(bob).getByLabel("555").check();
            bob.button("Use these values").click();
            StudyTabs.save(bob, 7);
            assertThat(vehicles(demo, "shared", 0, 1, 2, 3, 4, 5, 6))
                    .containsExactly(101, 202, 303, 404, 555, 606, 707);
        }
    }

    @Test
    void oneEngineersDraftNeitherShowsToAnotherNorStandsInTheirWay(Installation demo) throws Exception {
        store(demo, "drafts");
        try (BrowserTab ann = StudyTabs.of(demo, "Ann", "drafts")) {
            ann.field(VEHICLES + "PN20").fill("101");
            keepAsDraft(ann);
        }
        try (BrowserTab bob = StudyTabs.of(demo, "Bob", "drafts")) {
            assertThat(bob.field(VEHICLES + "PN20")).hasValue("6465");
            bob.field(VEHICLES + "PN21").fill("202");
            StudyTabs.save(bob, 2);
            bob.field(VEHICLES + "PN23").fill("303");
            keepAsDraft(bob);
        }
        try (BrowserTab ann = StudyTabs.of(demo, "Ann", "drafts")) {
            assertThat(ann.field(VEHICLES + "PN21")).hasValue("202");
            StudyTabs.save(ann, 3);
        }
        assertThat(vehicles(demo, "drafts", 0, 1, 2)).containsExactly(101, 202, 2036);
    }

    @Test
    void twoTabsOfOnePersonAddUp(Installation demo) throws Exception {
        store(demo, "tabs");
        try (BrowserTab tab = StudyTabs.of(demo, "Ann", "tabs")) {
            Page other = tab.page().context().newPage();
            other.navigate("/studies/tabs");
            other.getByLabel(VEHICLES + "PN21").fill("202");
            tab.field(VEHICLES + "PN20").fill("101");
            other.close();
            tab.page().reload();
            assertThat(tab.field(VEHICLES + "PN21")).hasValue("202");

            other = tab.page().context().newPage();
            other.navigate("/studies/tabs");
            other.getByLabel(VEHICLES + "PN23").fill("303");
            other.getByText("Keep as work in progress").click();
            assertThat(other.locator("#unsaved")).hasText("Kept as work in progress");
            tab.field(VEHICLES + "PN24").fill("404");
            keepAsDraft(tab);
        }
        try (BrowserTab elsewhere = StudyTabs.of(demo, "Ann", "tabs")) {
            StudyTabs.save(elsewhere, 2);
        }
        assertThat(vehicles(demo, "tabs", 0, 1, 2, 3)).containsExactly(101, 202, 303, 404);
    }

    @Test
    void anEarlierRevisionIsComparedAndRestored(Installation demo) throws Exception {
        store(demo, "restored");
        try (BrowserTab tab = StudyTabs.of(demo, "Ann", "restored")) {
            tab.field(VEHICLES + "PN20").fill("101");
            StudyTabs.save(tab, 2);
            tab.page().locator("summary").getByText("History").click();
            tab.field("From revision").fill("1");
            tab.button("Compare").click();
            assertThat(tab.page().locator("#revisions")).containsText("PN20, Vehicles a day");
            tab.check("study-compared");
            tab.button("Restore the first of them").click();
            tab.button("Overwrite").click();
            StudyTabs.save(tab, 3);
        }
        assertThat(vehicles(demo, "restored", 0)).containsExactly(6465);
    }

    @Test
    void whatOneRemovedOrAddedTwiceIsPutToTheOther(Installation demo) throws Exception {
        store(demo, "reshaped");
        try (BrowserTab ann = StudyTabs.of(demo, "Ann", "reshaped");
                BrowserTab bob = StudyTabs.of(demo, "Bob", "reshaped")) {
            for (BrowserTab tab : List.of(ann, bob)) {
                tab.button("Add a crossing").click();
                tab.field("km of PN13").fill(tab.equals(ann) ? "20" : "21");
                tab.field("Family of PN13").selectOption("Pedestrian");
            }
            ann.button("Options and details of PN20").click();
            ann.button("Remove the crossing").click();
            ann.button("Remove").click();
            ann.button("Options and details of PN24").click();
            ann.button("Remove the option").last().click();
            ann.button("Done").click();
            StudyTabs.save(ann, 2);

            bob.field(VEHICLES + "PN20").fill("101");
            bob.field("Treatment of PN24").selectOption("bridge, €8\u202f496\u202f000");
            bob.button("Save the study").click();
            StudyTabs.question(bob).getByLabel("Vehicles a day: 101").check();
            StudyTabs.question(bob).getByLabel("keep both").check();
            bob.check("study-conflicts");
            bob.button("Use these values").click();
            bob.sees("\"bridge\" is not known here");
            bob.field("Treatment of PN24").selectOption("Not chosen");
            StudyTabs.save(bob, 3);
        }
        JsonNode study =
                demo.as(Role.ENGINEER).get("/api/studies/reshaped").ok().get("study");
        assertThat(study.findValuesAsText("km")).hasSize(14).contains("20", "21");
        assertThat(vehicles(demo, "reshaped", 0)).containsExactly(101);
    }

    @Test
    void aNewStudyThatAColleagueSavesFirstOutlivesAReloadAndTakesNoTypingDuringASave(Installation demo)
            throws Exception {
        try (BrowserTab tab = StudyTabs.start(demo, "begun-twice")) {
            tab.field("Why not every").fill("Too dear");
            store(demo, "begun-twice");
            tab.page().reload();
            assertThat(tab.field("Why not every")).hasValue("Too dear");

            List<Route> held = new ArrayList<>();
            tab.page().route("**/api/studies/begun-twice", held::add, new Page.RouteOptions().setTimes(1));
            tab.field("Length (km)").fill("far");
            tab.button("Save the study").click();
            tab.page().waitForCondition(() -> !held.isEmpty());
            assertThat(tab.page().locator("[data-edits]:not([inert])")).hasCount(0);
            held.get(0).resume();
            tab.sees("Kept as work in progress");
            tab.field("Length (km)").fill("26");
            StudyTabs.save(tab, 2);
        }
        JsonNode study =
                demo.as(Role.ENGINEER).get("/api/studies/begun-twice").ok().get("study");
        assertThat(study.get("whyNotCloseAll").asText()).isEqualTo("Too dear");
        assertThat(study.get("crossings")).hasSize(12);
    }
}
