package org.trackrecord.assessment.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.assessment.FakeIngest;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.TestSignIn;

/** That each page renders, and for whom. What a user does with it is tested in a browser. */
@QuarkusTest
class PageRoutesTest {
    @Inject
    FakeIngest sample;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "viewer | /?year=2018&set=2011 | Hungary",
                "viewer | /?year=2018&set=2011&asOf=1 | asOf=1",
                "viewer | /assessments/2018/HU/employees | Possible deterioration",
                "viewer | /assessments/2026/FR/passengers?set=2010-2015 | per billion passenger-km",
                "agency | /targets?set=2010-2015 | nrvs.FR.2",
                "viewer | /cases?state=HU | Hungary, employees, 2018",
                "viewer | /states/HU | What Hungary owes",
                "viewer | /states/hu?asOf=1 | It is not live",
                "viewer | /states/XK | Nothing can be assessed yet",
                "viewer | /?category=others&set=2009 | Railway safety in Europe",
                "commission | /to-do | What the Commission has to do",
                "commission | /cases/2018-HU-employees | Close the case",
                "agency | /data-quality | a fall of a third",
                "operator | /operations | Operations"
            })
    void aPageShowsItsSubject(String role, String path, String text) {
        Answer page = Clients.as(role).get(path);

        assertThat(page.status()).isEqualTo(200);
        assertThat(page.header("Content-Type")).isEqualTo("text/html;charset=UTF-8");
        assertThat(page.body())
                .containsIgnoringWhitespaces(text, TestSignIn.NOTICE)
                .doesNotContain("NOT_FOUND", "×10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/?year=2018&set=2011", "/assessments/2018/HU/employees?set=2011"})
    void aPageOfThePastDoesNotCallItselfLive(String path) {
        ApiClient api = Clients.as("viewer");
        long position = sample.ledger().position();

        assertThat(api.get(path).body()).contains("Live figures");
        assertThat(api.get(path + "&asOf=" + position).body())
                .containsIgnoringWhitespaces("It is not live")
                .doesNotContain("Live figures");
    }

    @Test
    void aRefusalIsAPageWhereOneWasAskedFor() {
        Answer page = Clients.as("viewer").withHeader("Accept", "text/html").get("/operations");

        assertThat(page.status()).isEqualTo(403);
        assertThat(page.body()).contains("<html", "Your role may not do this");
    }

    @Test
    void theContractListsTheApiAndNoPage() {
        JsonNode contract = Clients.anonymous().get("/q/openapi?format=json").ok();

        assertThat(contract.at("/components/schemas/Problem/properties").fieldNames())
                .toIterable()
                .containsExactly("type", "title", "status", "code", "values", "detail", "errors");
        assertThat(contract.at("/components/schemas").fieldNames())
                .toIterable()
                .doesNotContain("Locale", "TemplateInstance");
        assertThat(contract.get("paths").fieldNames())
                .toIterable()
                .contains("/api/cases")
                .allMatch(path -> path.startsWith("/api/"));
    }
}
