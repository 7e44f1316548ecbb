package org.trackrecord.ingest.accidents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.ingest.imports.Sender;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.Victims;
import org.trackrecord.tabular.Headings;
import org.trackrecord.testsupport.Fuzzing;
import org.trackrecord.web.Params;
import org.trackrecord.web.Upload;

/** The accidents are made up. In the tables, a slash between spaces is a line break. */
@Timeout(300)
public class AccidentFileTest {

    static final String INVESTIGATIONS = """
            Date of occurrence;Year;Country;ERAIL Occurrence;Title;Railway System type;Passenger fatalities;Staff fatalities;LC User fatalities;Unauthorised person fatalities;Other fatalities;Passenger serious injuries;Staff serious injuries;LC User serious injuries;Unauth. person serious injuries;Other serious injuries
            24/07/2003;2003;Moldova;MD-1;Jane Doe was hit;Conventional;3;1;0;0;0;12;;0;2;0
            01/02/2004;2004;Moldova;MD-2;A wagon rolled away;Conventional;0;0;0;0;0;0;0;0;0;0
            02/02/2004;2004;Moldova;MD-3;A tram;Tram;1;0;0;0;0;0;0;0;0;0
            03/02/2004;2004;Moldova;MD-4;Not yet known;Conventional;?;0;0;0;0;0;0;0;0;0
            """;

    private static List<Accident> read(String table) {
        return new Upload(null, null, null)
                .read(
                        new ByteArrayInputStream(table.replace(" / ", "\n").getBytes(UTF_8)),
                        new AccidentFile(new Sender(null, "MD", Headings.NONE), Clock.systemUTC())::read);
    }

    @Test
    void theAgencysListGivesItsRailwayAccidentsWithCasualtiesAndNoText() {
        assertThat(read(INVESTIGATIONS)).singleElement().satisfies(accident -> {
            assertThat(accident.key() + " " + accident.date()).isEqualTo("accidents/MD/MD-1 2003-07-24");
            assertThat(accident.killed(Victims.TOTAL)).isEqualTo(4);
            assertThat(accident.seriouslyInjured(Victims.UNAUTHORISED)).isEqualTo(2);
            assertThat(accident.description()).isNull();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2013-07-04",
                "2013-07-04T20:41:00",
                "4.7.2013",
                "4 July 2013",
                "04-Jul-2013",
                "Jul 4, 2013",
                "4 juillet 2013",
                "20130704",
                "04/07/2013;1 / 13/12/2014",
                "07/04/2013;1 / 12/13/2014"
            })
    void everyUsualDateIsRead(String date) {
        assertThat(read("Date;Passengers killed / " + date + ";1").get(0).date())
                .isEqualTo("2013-07-04");
    }

    @Test
    void accidentsWithNoIdAreNamedByTheirDay() {
        assertThat(read("Date;Staff killed / 2013-07-04;1 / 2013-07-04;2"))
                .extracting(Accident::id)
                .containsExactly("2013-07-04", "2013-07-04-2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date;totalKilled / 04/07/2013;1                          | is ambiguous
            date;totalKilled / 2013-02-30;1                          | is not a date
            date;totalKilled / 2999-01-01;1                          | in the future
            date;totalKilled / 2013-07-04;n/a                        | must be known
            date;totalKilled / 2013-07-04;1,5                        | whole number
            id;date;totalKilled / Jane Doe;2013-07-04;1              | is not an id
            id;date;totalKilled / a;2013-07-04;1 / a;2013-07-04;2    | repeats the id a
            date;totalKilled;Deaths / 2013-07-04;1;1                 | a second time
            """)
    void whatCouldBeMisreadIsRefusedWithItsCause(String table, String cause) {
        assertThatThrownBy(() -> read(table)).hasMessageContaining(cause);
    }

    @Test
    void aDamagedFileGivesAccidentsOrARefusal() {
        Fuzzing.damage(INVESTIGATIONS, AccidentFileTest::reads);
    }

    public static void fuzzerTestOneInput(byte[] file) {
        reads(file);
    }

    private static boolean reads(byte[] file) {
        return Fuzzing.reads(
                file,
                tables -> assertThat(
                                new AccidentFile(new Sender(null, "MD", Headings.NONE), Clock.systemUTC()).read(tables))
                        .isNotEmpty()
                        .allMatch(accident -> Params.isId(accident.id())));
    }

    @Test
    void othersAtAPlatformAndElsewhereAreAddedUp() {
        assertThat(
                        read("Date;Other persons at a platform killed;Other persons not at a platform killed / 2013-07-04;1;2")
                                .get(0)
                                .killed(Victims.OTHERS))
                .isEqualTo(3);
    }
}
