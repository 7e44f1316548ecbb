package org.trackrecord.crossing.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.crossing.Examples.crossing;
import static org.trackrecord.crossing.Examples.line;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.Answer;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.testsupport.Clients;

@QuarkusTest
class StudyPagesTest {
    private static String page(ApiClient reader, String path) {
        Answer answer = reader.withHeader("Accept", "text/html").get(path);
        assertThat(answer.status()).as(path).isEqualTo(200);
        return answer.body().replaceAll("\\s+", " ");
    }

    @Test
    void thePagesFollowTheBrowserUnlessTheSwitchSaysOtherwise() {
        ApiClient engineer = Clients.as("engineer").withHeader("Accept-Language", "de, fr-CH;q=0.8, en;q=0.5");
        engineer.put("/api/studies/french", Examples.file("study.json").toString())
                .ok();

        assertThat(page(engineer, "/studies"))
                .contains("lang=\"fr\"", ">Brouillon<")
                .doesNotContain(">Draft<");
        assertThat(page(engineer, "/studies/french")).contains("pas conforme").doesNotContain("does not comply");
        assertThat(engineer.get("/assets/crossing/fr.json").body()).contains("Longueur");
        assertThat(page(engineer, "/studies/french?lang=en"))
                .contains("does not comply")
                .doesNotContain("conforme");
        assertThat(page(engineer.withHeader("Cookie", "trackrecord-lang=en"), "/studies?new=another"))
                .contains("Traffic is the forecast");
    }

    @Test
    void aUsersTextIsEscapedOnceAlsoInsideAMessage() {
        ApiClient engineer = Clients.as("engineer");
        String study =
                line("", crossing("<b>&", "field", 5, "'collisions10y': 3")).toString();
        engineer.put("/api/studies/markup", study).ok();
        assertThat(page(engineer, "/studies/markup"))
                .contains("&lt;b&gt;&amp;: With 3 collisions")
                .doesNotContain("<b>&", "&amp;lt;");
    }

    @Test
    void onlyAnEngineerIsOfferedTheEditorAndATakenNameIsRefused() {
        ApiClient engineer = Clients.as("engineer");
        engineer.put("/api/studies/taken", line("").toString()).ok();
        assertThat(page(engineer, "/studies/taken")).contains("Save the study");
        assertThat(page(Clients.as("validator"), "/studies/taken")).doesNotContain("Save the study");
        assertThat(engineer.get("/studies?new=taken").status()).isEqualTo(409);
        assertThat(Clients.as("viewer").get("/studies").status()).isEqualTo(403);
    }

    /** A form with no action needs its script. A click before that has loaded would reload the page. */
    @Test
    void everyFormThatNeedsAScriptIsSentInert() throws IOException {
        Pattern form = Pattern.compile("<form\\b[^>]*>");
        List<String> forms = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/templates"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                form.matcher(Files.readString(file)).results().forEach(tag -> forms.add(tag.group()));
            }
        }

        assertThat(forms)
                .hasSizeGreaterThan(8)
                .allSatisfy(tag -> assertThat(tag).containsAnyOf(" action=", " inert"));
    }

    @Test
    void theLocationDrawingNamesEveryCrossingOfADenseLine() {
        ApiClient engineer = Clients.as("engineer");
        String[] crossings = IntStream.range(0, 80)
                .mapToObj(i -> crossing("PN " + i, "field", 5, "'km': " + (i / 4 * 3 + i % 4 * 0.05)))
                .toArray(String[]::new);
        engineer.put("/api/studies/dense", line("", crossings).toString()).ok();

        String drawings = page(engineer, "/studies/dense")
                .split("Location, to scale", 2)[1]
                .split("</details>", 2)[0];

        assertThat(IntStream.range(0, 80))
                .allSatisfy(i -> assertThat(drawings).containsOnlyOnce(">PN " + i + "</text>"));
    }
}
