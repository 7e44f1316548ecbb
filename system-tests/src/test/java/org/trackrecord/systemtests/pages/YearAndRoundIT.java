package org.trackrecord.systemtests.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Downloads;

/** It changes classes and asks every state, so it has an installation of its own. */
@Tag("slow")
class YearAndRoundIT {
    private static Installation demo;

    @TempDir
    Path scratch;

    @BeforeAll
    static void start() throws Exception {
        demo = Installation.start("--demo");
    }

    @AfterAll
    static void stop() throws Exception {
        demo.close();
    }

    @Test
    void anAuthorityGoesFromItsListToAFiledYearAChangedClassAndItsChapter() throws Exception {
        String list = """
        Reference;Date;Type of accident;Employees killed;Level crossing users killed
        a-1;2016-02-03;Level crossing accident;;2
        a-2;2016-08-09;Derailment of train;;
        a-3;2016-11-30;;;1
        """;
        assertThat(employees()).isEqualTo("possible-deterioration");
        try (BrowserTab tab = BrowserTab.signedIn(demo, demo.tokens().ofAuthority("HU"))) {
            tab.link("The register of accidents").click();
            tab.page().getByText("Import a table of accidents").click();
            tab.field("Drop your table")
                    .setInputFiles(new FilePayload("list.csv", "text/csv", list.getBytes(StandardCharsets.UTF_8)));
            tab.button("Confirm these changes").click();
            tab.sees("Stored: 3 accidents changed.");
            tab.check("register");

            tab.link("2016").click();
            tab.button("Count the year from its accidents").click();
            tab.sees("The accident a-3 of 2016-11-30 has no type");
            tab.link("Accidents on record for 2016: 3").click();
            tab.link("a-3").click();
            tab.field("Type").selectOption("level-crossing");
            tab.button("Save the correction").click();
            tab.sees("On record, revision 2");

            tab.page().navigate("/reporting/HU/2016");
            tab.button("Count the year from its accidents").click();
            tab.sees("You declare that 2016 had 3 significant accidents");
            tab.check("year-from-accidents");
            assertThat(employees()).isEqualTo("possible-deterioration");
            tab.button("Confirm this change").click();
            tab.sees("The report agrees with them");
            assertThat(tab.field("Level-crossing users killed").inputValue()).isEqualTo("3");
            assertThat(employees()).isEqualTo("acceptable");

            demo.asAuthority("HU")
                    .put("/api/accidents/HU/late", "{\"date\": \"2025-05-01\", \"employeesKilled\": 30}")
                    .ok();
            tab.link("What I owe").click();
            tab.sees("Beyond the headroom");
            tab.check("state-so-far");
            String chapter = tab.page().getByText("The national chapter of").getAttribute("href");
            assertThat(Downloads.text(Downloads.save(demo.asAuthority("HU"), chapter, scratch.resolve("chapter.pdf"))))
                    .contains(
                            "Hungary: safety targets in the assessment of",
                            "Acceptable in 2018",
                            "Outlook for 2025",
                            "Withdrawn");

            tab.link("be told by mail").click();
            tab.field("Addresses").fill("safety@example.org\nnobody");
            tab.button("Save the addresses").click();
            tab.sees("“nobody” is not a mail address");
            tab.field("Addresses").fill("safety@example.org");
            tab.button("Save the addresses").click();
            tab.sees("The addresses are saved.");
            tab.check("mail");
        }
    }

    @Test
    void theAgencyChasesAStateAndConsultsItOnADraft() throws Exception {
        try (BrowserTab agency = BrowserTab.signedIn(demo, demo.tokens().of(Role.AGENCY));
                BrowserTab poland = BrowserTab.signedIn(demo, demo.tokens().ofAuthority("PL"))) {
            agency.link("Chase the figures that are missing").click();
            agency.check("chase");
            agency.button("Ask Poland").click();
            assertThat(agency.textField("Question").inputValue()).startsWith("Please report");
            agency.button("Send the query").click();
            agency.sees("The query PL-1 is sent.");

            poland.link("Queries").click();
            poland.field("Your answer to PL-1").fill(BrowserTab.HOSTILE);
            poland.button("Send the answer").click();
            poland.sees("Answered");

            agency.page().navigate("/editions/2020");
            agency.page().getByText("Write the commentary").click();
            agency.field("Overall commentary").fill(BrowserTab.HOSTILE);
            agency.page().getByText("Put a draft to the states").click();
            agency.field("Drafted by").fill("Safety unit");
            agency.field("Comments due by").fill("2099-01-31");
            agency.button("Send the draft").click();
            agency.sees("The commentary has changes that are not saved");
            agency.button("Save the commentary").click();
            agency.sees("The commentary is saved");
            agency.button("Send the draft").click();
            agency.button("Confirm this change").click();
            agency.sees("Draft 1, for comment by 31 January 2099");
            agency.check("consultation");

            poland.page().reload();
            poland.sees("Please comment on draft 1");
            poland.check("queries");
            assertThat(Downloads.text(Downloads.save(
                            demo.asAuthority("PL"),
                            poland.link("Read the draft (PDF)").getAttribute("href"),
                            scratch.resolve("draft.pdf"))))
                    .contains("DRAFT 1", "<img src=x");

            poland.link("Cases").click();
            poland.sees("Live");
            poland.page().context().clearCookies();
            demo.asAuthority("HU")
                    .put("/api/cases/2020-HU-employees/explanation", "{\"text\": \"Track works\"}")
                    .ok();
            poland.sees("Not live: your sign-in has ended");
        }
    }

    private static String employees() throws IOException {
        return demo.as(Role.VIEWER)
                .get("/api/assessments/2018/HU/employees")
                .ok()
                .get("classification")
                .asText();
    }
}
