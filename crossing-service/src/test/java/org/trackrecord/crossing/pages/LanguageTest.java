package org.trackrecord.crossing.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.i18n.MessageBundle;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.crossing.Examples;
import org.trackrecord.crossing.downloads.DossierMessages;
import org.trackrecord.crossing.downloads.WorkbookMessages;
import org.trackrecord.crossing.method.Fact;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.Guide;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;

@QuarkusTest
class LanguageTest {
    private static final List<Class<?>> BUNDLES = List.of(
            StudyMessages.class,
            PageMessages.class,
            DossierMessages.class,
            WorkbookMessages.class,
            DrawingMessages.class);

    @Test
    void everyTextHasItsFrench() throws IOException {
        for (Class<?> bundle : BUNDLES) {
            String name =
                    bundle.getAnnotation(MessageBundle.class).value().replace(MessageBundle.DEFAULTED_NAME, "msg");
            assertThat(keys(name + "_fr")).isEqualTo(keys(name + "_en")).hasSize(bundle.getMethods().length);
        }
    }

    @Test
    void everyConstantHasATermInBothLanguages() throws ReflectiveOperationException {
        List<Method> terms = BUNDLES.stream()
                .flatMap(bundle -> Stream.of(bundle.getMethods()))
                .filter(message -> message.getParameterCount() == 1 && message.getParameterTypes()[0].isEnum())
                .toList();
        assertThat(terms).hasSize(17);
        for (Method term : terms) {
            for (Object constant : term.getParameterTypes()[0].getEnumConstants()) {
                for (Language language : Language.values()) {
                    assertThat((String) term.invoke(language.bundle(term.getDeclaringClass()), constant))
                            .as("%s of %s in %s", term.getName(), constant, language)
                            .isNotBlank();
                }
            }
        }
    }

    @Test
    void everyFindingGivesAllItsValuesInBothLanguagesAndNamesNoField() throws ReflectiveOperationException {
        for (Fact fact : Examples.facts()) {
            Finding finding = fact.ofLine();

            assertThat(text(Language.FR, finding)).doesNotContain("{", "annex ", finding.message());
            for (Language language : Language.values()) {
                assertThat(text(language, finding)).doesNotContainPattern("[a-z][A-Z]|10y");
                fact.what()
                        .values()
                        .values()
                        .forEach(value ->
                                assertThat(text(language, finding)).containsIgnoringCase(shown(value, language)));
            }
        }
    }

    @Test
    void crossingsThatLackTheSameEquipmentShareOneLine() {
        Fact lights = new Fact.EquipmentMissing(List.of(Equipment.LED_LIGHTS, Equipment.TRAFFIC_ISLAND));
        assertThat(Language.EN.texts().findings(List.of(lights.at("A"), lights.at("B"))))
                .containsExactly("A, B: Equipment is lacking: LED lights, traffic island. (annex 1, 3.3)");
    }

    @Test
    void theMethodIsNamedAsInTheApi() {
        assertThat(Language.EN.messages().guide()).isEqualTo(Guide.METHOD.name() + ", " + Guide.METHOD.edition());
        assertThat(Language.EN.messages().guideNote()).isEqualTo(Guide.METHOD.note());
    }

    @Test
    void numbersFollowTheLanguageAndALineUnderItsAllowanceNeverShowsAHundredPerCent() {
        assertThat(Language.EN.number(6465.5)).isEqualTo("6\u202f465.5");
        assertThat(Language.FR.number(0.00825)).isEqualTo("0,00825");
        assertThat(Language.FR.position(309.95)).isEqualTo("PK\u00a0309+950");
        assertThat(Language.FR.position(1004.0)).isEqualTo("PK\u00a01004+000");
        assertThat(Language.EN.percent(0.99999)).isEqualTo("99.9%");
        assertThat(Language.EN.growth(1.0123)).isEqualTo("+1.23%");
    }

    private static String text(Language language, Finding finding) {
        return language.texts().findings(List.of(finding)).get(0);
    }

    private static String shown(Object value, Language language) {
        if (value instanceof List<?> one) {
            return shown(one.get(0), language);
        } else if (value instanceof Family family) {
            return language.messages().familyName(family);
        } else if (value instanceof Criterion criterion) {
            return language.messages().criterionName(criterion);
        } else if (value instanceof Equipment item) {
            return language.messages().equipmentName(item);
        }
        return value instanceof Number number ? language.number(number) : value.toString();
    }

    private static Set<String> keys(String bundle) throws IOException {
        Properties messages = new Properties();
        messages.load(
                new StringReader(Files.readString(Path.of("src/main/resources/messages/" + bundle + ".properties"))));
        return messages.stringPropertyNames();
    }

    @ParameterizedTest
    @CsvSource({"0.5575, 0.56", "0.554, 0.55", "0.998, 0.99", "1.004, 1"})
    void aRatioIsRoundedToTheNearestButNeverUpToOne(double ratio, String shown) {
        assertThat(Language.EN.ratio(ratio)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"0.0099275, 0.00993", "0.0050004, 0.0050004"})
    void aFindingRoundsARiskAsTheTablesDoUnlessThatHidesTheExcess(double risk, String shown) {
        assertThat(text(Language.EN, new Fact.RiskTooHigh(risk, 0.005).ofLine()))
                .contains("risk of " + shown + " is");
    }
}
