package org.trackrecord.crossing.downloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.testsupport.Reads.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.testsupport.AccessiblePdf;
import org.trackrecord.testsupport.Clients;
import org.trackrecord.testsupport.Tools;
import org.trackrecord.web.pages.Translations;

@QuarkusTest
class DossierTest {
    private static final String PATH = "/api/studies/dossier";
    private static final Pattern WORD =
            Pattern.compile("<word xMin=\"(.*?)\" yMin=\"(.*?)\" xMax=\"(.*?)\" yMax=\"(.*?)\">(.*?)</word>");

    @Test
    void theDossierGivesTheFindingsAndTheValidationWhollyInEitherLanguage() throws Exception {
        ApiClient engineer = Clients.as("engineer");
        ApiClient validator = Clients.as("validator");
        ObjectMapper json = new ObjectMapper();
        ObjectNode study = (ObjectNode) json.readTree(example("study.json").toFile());
        engineer.put(
                        PATH,
                        study.put("name", "Branche 899000")
                                .put("note", Examples.HOSTILE)
                                .toString())
                .ok();

        assertThat(text(validator, "en", "draft"))
                .contains(
                        "The plan does not comply",
                        "has not been validated",
                        "is above the limit of 0.005",
                        Examples.HOSTILE)
                .containsSubsequence(
                        "Why it does not comply",
                        "is above the limit",
                        "Still needed for validation",
                        "Say why closing every crossing",
                        "Worth knowing",
                        "The plan leaves out",
                        "What else the guide asks for",
                        "SETRA diagnosis")
                .doesNotContain("whyNotCloseAll", "trainSpeedKmh");
        assertThat(text(validator, "fr", "draft"))
                .contains(
                        "Le scénario n'est pas conforme",
                        "dépasse le seuil de 0,005",
                        "annexe 1, 1.2",
                        Examples.HOSTILE)
                .doesNotContainPattern("(?i)\\b(the|of|and|is|crossing|risk|annex|urban|keep|draft)\\b");

        study.set(
                "plan",
                engineer.post("/api/optimisations", study.toString()).ok().path("plan"));
        study.setAll((ObjectNode) json.readTree("""
                {"scope": {"presentUse": "closed", "tramTrain": false}, "validatingBody": "EOQA", "whyNotCloseAll": "Trop cher.",
                 "equipment": ["automatic-barriers", "led-lights", "remote-monitoring", "traffic-island", "setra-measures"]}"""));
        long cost =
                engineer.put(PATH, study.toString()).ok().at("/evaluation/cost").asLong();
        engineer.post(PATH + "/submission", "").ok();
        validator.post(PATH + "/validation", "{\"revision\": 3}").ok();
        engineer.post(PATH + "/opening", "{\"date\": \"2020-09-01\"}").ok();

        assertThat(text(validator, "fr", "validated"))
                .contains(
                        "Le scénario est conforme",
                        "Étude validée par",
                        "1er septembre 2020",
                        "En retard",
                        "2,67 × 10−4 × M0,4726 + 3,08 × 10−5 × v (annexe 2, 2.2.1.1). PN33")
                .doesNotContain("n'a pas été validé");
        String english = text(validator, "en", "validated");
        assertThat(english.replace(" ", "")).contains("Total0.104070.00822€" + cost);
        assertThat(english)
                .contains("not yet observed count at their forecast: 4 of 4")
                .doesNotContain("With what has been observed");
        assertThat(validator.get(PATH + "/report.pdf?lang=de").status()).isEqualTo(400);
        assertThat(Clients.as("viewer").get(PATH + "/report.pdf").status()).isEqualTo(403);
    }

    @Test
    void onALineOfTwoHundredCrossingsNoWordIsBrokenOrPrintedOverAnother() throws Exception {
        ApiClient engineer = Clients.as("engineer");
        ObjectNode study =
                Examples.file("line-1000.json").put("name", "Longue ligne").put("lengthKm", 180);
        ArrayNode crossings = study.withArray("crossings");
        while (crossings.size() > 200) {
            crossings.remove(200);
        }
        for (int i = 0; i < 200; i++) {
            ((ObjectNode) crossings.get(i))
                    .put("roadName", "RD " + i)
                    .put("longitude", 2 + i / 50.0)
                    .put("latitude", 46 + Math.sin(i / 30.0) / 2);
        }
        study.set(
                "plan",
                engineer.post("/api/optimisations", study.toString()).ok().get("plan"));
        study.setAll(Examples.json("""
                {'appraisal': {'valueOfFatality': 3000000, 'discountRate': 0.04, 'years': 30}, 'uncertainty': {'trafficSpread': 0.3, 'trials': 1000}}"""));
        engineer.put("/api/studies/long", study.toString()).ok();
        Set<String> known = Stream.of(Files.readString(Path.of("src/main/resources/messages/msg_fr.properties"))
                        .concat(Files.readString(Path.of("src/main/resources/messages/drawings_fr.properties")))
                        .concat(Files.readString(Path.of("src/main/resources/messages/dossier_fr.properties")))
                        .concat(Files.readString(Path.of("src/main/resources/META-INF/messages/fr.properties")))
                        .concat(Translations.FRENCH.texts().values().toString())
                        .concat(study.toString())
                        .toLowerCase(Locale.FRENCH)
                        .split("\\P{L}+"))
                .collect(Collectors.toSet());

        for (String page : pdfToText(engineer, "/api/studies/long/report.pdf", "fr", "long", "-bbox")
                .split("<page ")) {
            List<Word> words = WORD.matcher(page).results().map(Word::new).toList();
            assertThat(words.size())
                    .as("the words of a page")
                    .isNotIn(IntStream.range(1, 20).boxed().toList());
            for (Word word : words) {
                assertThat(words).filteredOn(word::covers).containsExactly(word);
            }
            assertThat(words)
                    .map(word -> word.text().toLowerCase(Locale.FRENCH))
                    .filteredOn(text -> text.matches("\\p{L}+") && !known.contains(text))
                    .isSubsetOf(
                            "engineer",
                            "sign",
                            "v",
                            LocalDate.now(ZoneOffset.UTC).getMonth().getDisplayName(TextStyle.FULL, Locale.FRENCH));
        }
    }

    @Test
    void aCrossingsSheetStandsInTheDossierAndByItself() throws Exception {
        ApiClient engineer = Clients.as("engineer");
        JsonNode rated = engineer.put(
                        "/api/studies/demo", Examples.file("demo-study.json").toString())
                .ok()
                .get("evaluation");
        Stream.of("reasons", "warnings", "advice", "beforeValidation")
                .forEach(findings -> assertThat(rated.get(findings)).isEmpty());
        engineer.post("/api/studies/demo/submission", "").ok();
        Clients.as("validator")
                .post("/api/studies/demo/remarks", "{\"crossing\": \"PN 44\", \"text\": \"Joindre les comptages.\"}")
                .ok();
        engineer.put("/api/studies/demo/remarks/1/answer", "{\"text\": \"Ils figurent au diagnostic.\"}")
                .ok();
        String sheet = "/api/studies/demo/crossings/PN%2044/sheet.pdf";
        for (String document : List.of(sheet, "/api/studies/demo/report.pdf")) {
            String name = document.equals(sheet) ? "sheet" : "demo";
            assertThat(pdfToText(engineer, document, "fr", name, "-layout").replaceAll("[\\s\\h]+", " "))
                    .containsSubsequence(
                            "Fiche de PN : PN 44",
                            "Commune Montaubel",
                            "VC 3",
                            "PK 309+950",
                            "CLASSE 17",
                            "Équipement actuel SAL 2",
                            "Hors agglomération",
                            "(62 km/h)",
                            "Options étudiées",
                            "retenue",
                            "Motif du choix",
                            "renchérit de",
                            "Devenir du trafic",
                            "Joindre les comptages.",
                            "Ils figurent");
            assertThat(pdfToText(engineer, document, "en", name, "-layout")).contains("Options considered", "309.95");
        }
        assertThat(pdfToText(engineer, "/api/studies/demo/report.pdf", "fr", "demo", "-layout"))
                .as("an id that is cut in two")
                .doesNotContainPattern("PN\\h\\d\\b");
        assertThat(engineer.get("/api/studies/demo/crossings/PN99/sheet.pdf").status())
                .isEqualTo(404);
    }

    @Test
    void aLineOfOverTwoHundredCrossingsHasItsScoresInTheTableAndItsSheetsApart() throws Exception {
        String[] crossings = IntStream.rangeClosed(0, 200)
                .mapToObj(
                        i -> Examples.crossing(
                                "C" + i,
                                "field",
                                1,
                                "'scores': {'profile': 2}, 'options': [{'id': 'o', 'type': 'keep', 'cost': 1, 'scores': {'profile': 1}}]"))
                .toArray(String[]::new);
        ApiClient engineer = Clients.as("engineer");
        engineer.put(
                        "/api/studies/longer",
                        Examples.line("'plan': {'C0': 'o'}", crossings).toString())
                .ok();
        assertThat(pdfToText(engineer, "/api/studies/longer/report.pdf", "en", "longer", "-raw")
                        .replaceAll("[\\s\\h]+", " "))
                .containsOnlyOnce("profile 2 → 1")
                .contains("the sheets of up to 200 crossings")
                .doesNotContain("Options considered");
    }

    private record Word(double left, double top, double right, double bottom, String text) {
        Word(MatchResult box) {
            this(
                    Double.parseDouble(box.group(1)),
                    Double.parseDouble(box.group(2)),
                    Double.parseDouble(box.group(3)),
                    Double.parseDouble(box.group(4)),
                    box.group(5));
        }

        /** The symbols of close crossings may touch on the drawing, which is to scale. */
        boolean covers(Word other) {
            return this == other
                    || (left + 1 < other.right
                            && other.left + 1 < right
                            && Math.abs(top - other.top) < (bottom - top) / 2
                            && !(text + other.text).matches("\\p{So}+"));
        }
    }

    private static String text(ApiClient reader, String language, String name) throws Exception {
        return pdfToText(reader, PATH + "/report.pdf", language, name, "-layout")
                .replaceAll("[\\s\\h]+", " ");
    }

    /** The documents stay in target/screenshots, to be looked at. */
    private static String pdfToText(ApiClient reader, String document, String language, String name, String form)
            throws Exception {
        Path file = Files.createDirectories(Path.of("target", "screenshots"))
                .resolve("dossier-" + name + "-" + language + ".pdf");
        var answer = reader.exchange(
                "GET", document + "?lang=" + language, BodyPublishers.noBody(), BodyHandlers.ofByteArray());
        assertThat(answer.statusCode()).isEqualTo(200);
        Files.write(file, answer.body());
        try (PDDocument pdf = Loader.loadPDF(answer.body())) {
            assertThat(pdf.getPages())
                    .as("one entry for a page's backgrounds, and one for each part of its footer")
                    .allSatisfy(page ->
                            assertThat(page.getResources().getPropertiesNames()).hasSizeLessThanOrEqualTo(3));
        }
        if (!name.startsWith("long")) {
            AccessiblePdf.assertConforms(answer.body());
        }
        Process reading = new ProcessBuilder(Tools.require("pdftotext").toString(), form, file.toString(), "-").start();
        return new String(reading.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
