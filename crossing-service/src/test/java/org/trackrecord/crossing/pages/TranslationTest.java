package org.trackrecord.crossing.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.input.Wording;
import org.trackrecord.json.Json;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.web.pages.Translations;

/** The texts that are born in English. LanguageTest holds those of the templates to the same rule. */
@QuarkusTest
class TranslationTest {

    private static final Pattern TRANSLATED = Pattern.compile("(?:\\bt|frame\\.say)\\(\\s*(['\"])((?:(?!\\1).)+)\\1");

    @Test
    void everyTextOfAScriptOrOfTheFrameHasItsFrench() throws IOException {
        Set<String> texts = new TreeSet<>();
        for (String module : List.of(".", "../libs/web")) {
            try (Stream<Path> files = Files.walk(Path.of(module, "src/main/resources"))) {
                for (Path file : files.filter(path -> path.toString().matches(".*\\.(js|html)"))
                        .toList()) {
                    TRANSLATED.matcher(Files.readString(file)).results().forEach(call -> texts.add(call.group(2)));
                }
            }
        }

        assertThat(texts)
                .hasSizeGreaterThan(150)
                .isSubsetOf(Translations.FRENCH.texts().keySet());
    }

    @Test
    void aFrenchTextNamesOnlyPartsThatItsEnglishHas() {
        Translations.FRENCH
                .texts()
                .forEach((english, french) -> assertThat(french)
                        .isNotBlank()
                        .doesNotContain("{}", "{" + (english.split("\\{}", -1).length) + "}"));
    }

    @Test
    void everyLevelOfTheGuideIsDescribedInFrench() {
        assertThat(Clients.as("engineer")
                        .get("/api/crossings/vocabulary")
                        .ok()
                        .get("levels")
                        .findValuesAsText("description"))
                .isNotEmpty()
                .isSubsetOf(Translations.FRENCH.texts().keySet());
    }

    /** Each value of a study that uses every kind of field is spoilt in turn. */
    @Test
    void everyFaultOfAStudyIsToldInFrench() {
        ObjectNode study =
                Examples.line("""
                'scope': {'presentUse': 'freight', 'tramTrain': false, 'freightSpeedKmh': 30, 'freightTrainsPerDay': 2},
                'forecastYear': 2035, 'equipment': ['led-lights'], 'plan': {'A': 'shut'}, 'prices': {'close': 1}, 'trafficMargin': 0.1,
                'appraisal': {'valueOfFatality': 1, 'discountRate': 0, 'years': 5}, 'uncertainty': {'trafficSpread': 1, 'trials': 5}""", Examples.crossing("A", "urban", 5, """
                'km': 1, 'latitude': 1, 'longitude': 1, 'diagnosis': {'date': '2020-01-01'}, 'collisions10y': 1,
                'options': [{'id': 'shut', 'type': 'close', 'cost': 1, 'yearlyCost': 1, 'divertTo': {'B': 1}}]"""), Examples.crossing("B", "rural", 5, ""));
        Set<String> messages = new TreeSet<>();
        spoil(
                study,
                () -> Examples.partial(study)
                        .lacks()
                        .forEach(fault -> messages.add(new Wording("fr", true).of(fault.what()))));

        assertThat(messages).hasSizeGreaterThan(40).allSatisfy(TranslationTest::assertFrench);
    }

    @Test
    void everyNoteAndFaultOfTheExampleImportsIsToldInFrench() throws IOException {
        Set<String> messages = new TreeSet<>();
        try (Stream<Path> files = Files.list(Examples.FOLDER.resolve("imports"))) {
            for (Path file : files.toList()) {
                JsonNode answer = Json.MAPPER.readTree(Clients.as("engineer")
                        .withHeader("Accept-Language", "fr")
                        .exchange(
                                "POST",
                                "/api/crossing-imports",
                                HttpRequest.BodyPublishers.ofFile(file),
                                HttpResponse.BodyHandlers.ofString())
                        .body());
                Stream.of("message", "reason", "detail")
                        .forEach(field -> messages.addAll(answer.findValuesAsText(field)));
            }
        }

        assertThat(messages).hasSizeGreaterThan(8).allSatisfy(TranslationTest::assertFrench);
    }

    @Test
    void aFindingAndARefusalFollowAcceptLanguage() {
        ApiClient french = Clients.as("engineer").withHeader("Accept-Language", "fr-FR,fr;q=0.9");
        JsonNode reason = french.post(
                        "/api/evaluations", Examples.file("study.json").toString())
                .ok()
                .at("/reasons/0");
        assertThat(reason.get("code").asText()).isEqualTo("risk-too-high");
        assertThat(reason.get("message").asText())
                .isEqualTo("PN20\u00a0: Son risque de 0,0099275 dépasse le seuil de 0,005.");
        assertThat(french.get("/api/studies/absent").body()).contains("no-such-study", "L'étude absent n'existe pas.");
    }

    private static void assertFrench(String message) {
        assertThat(message.replaceAll("\"[^\"]*\"|«[^»]*»", ""))
                .doesNotContainPattern("(?i)\\b(the|of|and|is|not|must|from|to|with|has|than)\\b(?!-)");
    }

    private static void spoil(JsonNode node, Runnable read) {
        if (node instanceof ObjectNode object) {
            for (String name : object.propertyStream().map(Map.Entry::getKey).toList()) {
                JsonNode good = object.get(name);
                for (JsonNode bad : Examples.json("{'all': [null, '', 'x', -1, 0.5, 1e15, [1], {'x': 1}]}")
                        .get("all")) {
                    object.set(name, bad);
                    read.run();
                }
                object.set(name, good);
            }
        }
        node.valueStream().toList().forEach(child -> spoil(child, read));
    }
}
