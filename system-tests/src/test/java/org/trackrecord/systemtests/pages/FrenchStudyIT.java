package org.trackrecord.systemtests.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.systemtests.harness.BrowserTab;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedSecondDemo;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Tools;

/** An engineer whose browser asks for French does a whole study. Each choice in a list counts as a typed value. */
@ExtendWith(SharedSecondDemo.class)
@Order(0)
@Tag("slow")
class FrenchStudyIT {

    /** Invented crossings, in the layout of SNCF Réseau's list. */
    private static final String LIST = """
            ID_IF;Libellé IF;Mnémo type IF;Libellé obstacle;Code ligne;Rang;PK;Lng;Lat
            1;PN 1;CLASSE 17;RD 12;999000;1;001+250;4.010;45.012
            2;PN 2;CLASSE 17;VC;999000;1;001+610;4.014;45.014
            3;PN 3;CLASSE 17;CR;999000;1;004+020;4.041;45.024
            4;PN 4;CLASSE 17;RD 7;999000;1;006+845;4.070;45.040
            5;PN 5;CLASSE 32;Autre;999000;1;007+100;4.073;45.041
            6;PN 6;CLASSE 17;CR;999000;1;010+480;4.115;45.047
            7;PN 7;CLASSE 17;VC;999000;1;013+300;4.150;45.043
            8;PN 8;CLASSE 17;RD 103;999000;1;016+905;4.192;45.056
            9;PN 1;CLASSE 17;VC;998000;1;002+000;3.000;44.000
            """;

    private static final String SURVEY = """
            urbain\t2 400\t1\t0\t0\t1\t1
            rural\t180\t2\t1\t\t1
            champ\t15\t0\t1\t\t2
            rural\t650\t2\t0\t\t2
            piéton\t0
            champ\t40\t1\t0\t\t1
            rural\t90\t1\t1\t\t0
            urbain\t5 200\t1\t1\t1\t0\t1
            """;

    private static final String ENGLISH = "(?i)\\b(the|of|and|is|with|crossings?|study|risk|keep|cost)\\b";

    private int values;
    private int clicks;

    @Test
    void eightCrossingsGoFromTheListToAValidatedDossierInFewStepsAndAcrossAReload(Installation demo) throws Exception {
        try (BrowserTab engineer = inFrench(demo, Role.ENGINEER);
                BrowserTab validator = inFrench(demo, Role.VALIDATOR)) {
            type(engineer, "Nom court", "vallee");
            click(engineer.button("Commencer"));
            enterTheCrossings(engineer);
            describeTheLine(engineer);

            engineer.page().reload();
            assertThat(engineer.field("Véhicules par jour de PN 8")).hasValue("5200");
            assertThat(engineer.field("Longueur (km)")).hasValue("18,5");

            priceTheTreatments(engineer);
            click(engineer.button("Optimiser"));
            click(engineer.button("Retenir le scénario le moins cher"));
            engineer.sees("L'étude a tout ce qu'exige la validation.");
            click(engineer.button("Soumettre à validation"));
            engineer.sees("L'étude est soumise.");
            assertThat(engineer.page().locator("main").innerText()).doesNotContainPattern(ENGLISH);
            engineer.check("study-french");

            validator.page().reload();
            click(validator.link("Ligne de la vallée"));
            click(validator.button("Valider"));
            click(validator.button("La valider"));
            validator.sees("L'étude est validée.");
            clicks++;
            String link = validator.link("Dossier en français (PDF)").getAttribute("href");
            Path dossier = Files.write(
                    Files.createDirectories(Path.of("target", "screenshots")).resolve("dossier-french.pdf"),
                    validator.page().request().get(link).body());

            Command read =
                    Command.run(new ProcessBuilder(Tools.require("pdftotext").toString(), dossier.toString(), "-"));
            assertThat(read.out())
                    .contains("Ligne de la vallée", "Étude validée par", "RD 103")
                    .doesNotContainPattern(ENGLISH);
        }
        assertThat(values).as("typed values and pastes").isLessThanOrEqualTo(25);
        assertThat(clicks).as("clicks").isLessThanOrEqualTo(20);
    }

    private void enterTheCrossings(BrowserTab tab) {
        assertThat(tab.field("Longueur (km)")).isVisible();
        values++;
        tab.field("Déposez la liste").setInputFiles(new FilePayload("liste.csv", "text/csv", LIST.getBytes(UTF_8)));
        type(tab, "Numéro de ligne", "999000");
        click(tab.button("Lire le fichier"));
        tab.sees("PN lus : 8");

        values++;
        tab.page().context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        tab.page().evaluate("block => navigator.clipboard.writeText(block)", SURVEY);
        clicks++;
        tab.field("Famille de PN 1").press("ControlOrMeta+V");
        tab.sees("Lignes collées : 8");
    }

    private void describeTheLine(BrowserTab tab) {
        values++;
        tab.page()
                .getByLabel("Nom", new Page.GetByLabelOptions().setExact(true))
                .fill("Ligne de la vallée");
        type(tab, "Longueur (km)", "18,5");
        type(tab, "Voies", "1");
        type(tab, "Trains par jour", "24");
        type(tab, "Vitesse des trains", "100");
        values += 2;
        tab.field("Usage actuel").selectOption("Fermée");
        tab.field("Circulation de trams-trains").selectOption("Non");
        type(tab, "Expert ou organisme", "Organisme agréé");
        type(tab, "Pourquoi tous les PN", "Huit ouvrages coûteraient plus cher que la ligne.");
        click(tab.button("Tout ce qu'exige le guide"));
    }

    private void priceTheTreatments(BrowserTab tab) {
        type(tab, "Maintien et équipement", "450 000");
        type(tab, "Suppression avec report", "600 000");
        type(tab, "Ouvrage dénivelé (€)", "4 500 000");
        values++;
        tab.page().locator("#price-fields input").nth(3).fill("120 000");
        type(tab, "Marge sur le trafic", "10");
        click(tab.button("Les proposer aux PN"));
        tab.sees("PN auxquels les traitements sont proposés : 8");
    }

    private void type(BrowserTab tab, String label, String value) {
        values++;
        tab.textField(label).fill(value);
    }

    private void click(Locator control) {
        clicks++;
        control.click();
    }

    private static BrowserTab inFrench(Installation demo, Role role) throws Exception {
        BrowserTab tab = new BrowserTab(demo.url(), "fr-FR");
        tab.page().navigate(SigningKey.link(demo.url(), demo.tokens().of(role)));
        return tab;
    }
}
