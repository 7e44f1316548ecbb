package org.trackrecord.ingest.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.trackrecord.ingest.imports.Imports.figures;
import static org.trackrecord.ingest.imports.Imports.read;
import static org.trackrecord.ingest.imports.Imports.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Figure;
import org.trackrecord.tabular.Headings;

class EurostatTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                Imports.TSV,
                Imports.SDMX,
                Imports.JSON_STAT,
                Imports.BULK,
                "freq,unit,accident,victim,pers_cat,geo,2019,2020\nA,NR,TOTAL,KIL,PAS,FR,2 bp,:\nA,NR,TOTAL,INJ_SRL,EMP,FR,4,\n",
                "2019 Flag;2019 Value;Unit;Accident;Victim;Pers_cat;Geo\\Time\nbp;2;nr;total;kil;pas;fr\n;4;NR;TOTAL;INJ;EMP;FR\n",
                "unit;accident;victim;pers_cat;geo;time;flags;values\nNR;TOTAL;KIL;PAS;FR;01.01.2019;bp;2\nNR;TOTAL;INJ;EMP;FR;1/1/2019;;4\nTotal;;;;;;;6\n",
                "\"\",\"unit\",\"accident\",\"victim\",\"pers_cat\",\"geo\",\"time\",\"flags\",\"values\"\n\"1\",\"NR\",\"TOTAL\",\"KIL\",\"PAS\",\"FR\",2019-01-01,\"bp\",2\n\"2\",\"NR\",\"TOTAL\",\"INJ\",\"EMP\",\"FR\",2019-01-01,NA,4\n",
                ",freq,unit,accident,victim,pers_cat,geo\\TIME_PERIOD,2019_value,2019_flag\n0,A,NR,TOTAL,KIL,PAS,FR,2.0,bp\n1,A,NR,TOTAL,INJ_SRL,EMP,FR,4.0,\n",
                "unit,accident,victim,pers_inv,geo\\time\t2020 \t2019 \nNR,TOTAL,KIL,PAS,FR\t: z\t2 bp\nNR,TOTAL,INJ,EMP,FR\t: \t4 \n",
                "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,unit,Unit of measure,accident,Accident,victim,Victim,pers_cat,Category,geo,Geopolitical entity,TIME_PERIOD,Time,OBS_VALUE,Observation value,OBS_FLAG\ndataflow,ESTAT:TRAN_SF_RAILVI(1.0),Victims,NR,Number,TOTAL,Total,KIL,Killed,PAS,Passengers,FR,France,2019,,2,,bp\ndataflow,ESTAT:TRAN_SF_RAILVI(1.0),Victims,NR,Number,TOTAL,Total,INJ_SRL,Injured,EMP,Employees,FR,France,2019,,4,,\n"
            })
    void everyFormOfADownloadGivesItsTotalsAndWarnsOfItsFlags(String text) {
        FigureFile file = read(text);
        assertThat(figures(file)).containsExactly("FR 2019 passengersKilled 2", "FR 2019 employeesSeriouslyInjured 4");
        assertThat(file.notes().toConfirm()).allMatch(fault -> fault.message().contains("Total"));
        assertThat(file.notes().warnings())
                .extracting(Fault::message)
                .contains(
                        "FR 2019: passengersKilled is flagged: provisional",
                        "FR 2019: passengersKilled is flagged: break in series");
    }

    @Test
    void accidentsAndTrainMovementsAreToldByTheirDimensions() {
        assertThat(
                        figures(
                                read(
                                        "freq,unit,accident,geo\\TIME_PERIOD\t2019\nA,NR,TOTAL,FR\t9\nA,NR,LVLCROS,FR\t3\nA,NR,RSTK_MOT,FR\t4\nA,NR,DERAIL,FR\t2\n")))
                .containsExactly(
                        "FR 2019 significantAccidents 9",
                        "FR 2019 levelCrossingAccidents 3",
                        "FR 2019 rollingStockInMotionAccidents 4");
        assertThat(
                        figures(
                                read(
                                        "freq,train,unit,geo\\TIME_PERIOD\t2019\nA,TOTAL,THS_TRKM,AL\t443.480\nA,TRN_PAS,THS_TRKM,AL\t369.860\nA,TRN_GD,THS_TRKM,AL\t73\n")))
                .containsExactly("AL 2019 trainKm 443480", "AL 2019 passengerTrainKm 369860");
    }

    @Test
    void aTableThatDoesNotNameItsFigureNeedsTheIndicator() {
        String file = "freq,unit,vehicle,geo\\TIME_PERIOD\t2019\nA,THS_TRKM,TOTAL,AT\t120260\n";
        assertThat(refusal(file).errors().toString()).contains("indicator=");
        assertThat(figures(read(
                        file.getBytes(UTF_8),
                        new ImportOptions(
                                null,
                                Figure.PASSENGER_TRAIN_KM,
                                new Sender(null, null, Headings.NONE),
                                Clock.systemUTC()))))
                .containsExactly("AT 2019 passengerTrainKm 120260000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unit,accident,geo\\time;2019 / NR,DGD,AT;0 / NR,TOTAL,AT;9                               | DGD      | true
            unit,accident,geo\\time;2019 / NR,HAZ,AT;0 / NR,TOTAL,AT;9 / NR,LVLCROS,AT;3              | HAZ      | false
            unit,accident,geo\\time;2019 / NR,TOTAL,AT;9                                             | tran_sf_railac | false
            unit,accident,aircraft,geo\\time;2019 / NR,TOTAL,TOTAL,AT;9                              | aircraft | true
            unit,tra_cov,geo\\time;2019 / MIO_PKM,TOTAL,AT;9000 / MIO_PKM,URB,AT;2000                 | URB      | true
            freq,unit,accident,geo,TIME_PERIOD,OBS_VALUE,mode / A,NR,TOTAL,AT,2019,9,Tram            | Tram     | true
            unit,accident,victim,pers_inv,geo\\time;2015 / NR,TOTAL,KIL,OTH,PL;221 / NR,TOTAL,KIL,TOTAL,PL;227 | OTH | false
            """)
    void whatIsUnknownInATableWithNoIdIsQuotedAndMayNeedConfirming(String table, String quoted, boolean contradicts) {
        FigureFile file = read(table.replace(" / ", "\n"));

        assertThat(file.notes().warnings()).anyMatch(fault -> fault.message().contains(quoted));
        assertThat(!file.notes().toConfirm().isEmpty()).isEqualTo(contradicts);
        assertThat(figures(file)).noneMatch(figure -> figure.contains("othersKilled"));
    }

    @Test
    void theFirstDayOfAFirstQuarterIsNoYear() {
        assertThat(refusal("unit,geo,time,values\nMIO_PKM,AT,2019-01-01,3000\nMIO_PKM,AT,2019-04-01,3100\n")
                        .errors()
                        .toString())
                .contains("not a whole year");
    }

    @Test
    void theRealWorkbookOfAnotherSubjectIsRefusedByItsIdAndHasNoUnitOfOurs() throws IOException {
        Path path = Path.of("../../shared/data/eurostat-data-browser-tps00198.xlsx");
        assumeTrue(Files.exists(path), "Eurostat's files are not part of the repository");
        byte[] file = Files.readAllBytes(path);

        assertThatThrownBy(() -> read(file, Imports.NO_OPTIONS))
                .hasMessageContaining("\"tps00198\" is not one of rail");
        assertThat(catchThrowableOfType(
                                Refusal.class,
                                () -> read(
                                        file,
                                        new ImportOptions(
                                                null,
                                                Figure.TRACK_KM,
                                                new Sender(null, null, Headings.NONE),
                                                Clock.systemUTC())))
                        .faults()
                        .toString())
                .contains("a unit that no figure has: A,Old-age dependency ratio");
    }

    @Test
    void aPeriodThatIsNoneIsAFault() {
        assertThat(refusal(Imports.SDMX.replace("2020", "2O20")).detail()).startsWith("row 3, column TIME_PERIOD");
    }

    @Test
    void aTableOfSomethingElseIsRefused() {
        assertThat(refusal(Imports.SDMX.replace("RAILVI", "ROADUS")).detail()).contains("is not one of rail");
        assertThat(refusal("freq,unit,geo\\TIME_PERIOD\t2019-Q1\nQ,MIO_PKM,AT\t3000\n")
                        .errors()
                        .toString())
                .contains("not a yearly series");
        assertThat(refusal(Imports.JSON_STAT.replace("\"12\"", "\"16\"")).detail())
                .contains("no cell of its dimensions");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tran_sf_railvi-2024.tsv|FR 2023 totalKilled 74;PL 2015 othersKilled 2;EL 2023 passengersSeriouslyInjured 0|CT 2006 totalKilled",
                "tran_sf_railac-2018.json|SK 2016 significantAccidents 60;FR 2010 levelCrossingAccidents 36;DE 2012 rollingStockInMotionAccidents 150|ME 2006",
                "tran_sf_railvi-2019.tsv|FR 2017 totalKilled 94;FR 2006 unauthorisedSeriouslyInjured 60;FR 2013 passengersSeriouslyInjured 34;FR 2016 levelCrossingUsersKilled 31;CT 2015 unauthorisedKilled 9|CT 2006 totalKilled",
                "rail_pa_total-2019.tsv|AT 2017 passengerKm 12562000000;FR 2004 passengerKm 74359000000;LI 2010 passengerKm 1000000|BE 2017",
                "rail_tf_passmov-2025.tsv|AT 2024 passengerTrainKm 138522866;BE 1979 passengerTrainKm 70783000;XK 2020 passengerTrainKm 4707|AT 1991",
                "rail_tf_traveh-2025.tsv|AT 2013 trainKm 153638000;AT 2024 trainKm 184596120;AT 2013 passengerTrainKm 105036000|XK 2013 passengerTrainKm"
            })
    void theRealDownloadsGiveTheValuesThatStandInThem(String name, String present, String absent) throws IOException {
        Path path = Path.of("../../shared/data/eurostat-" + name);
        assumeTrue(Files.exists(path), "Eurostat's files are not part of the repository");
        FigureFile file = read(Files.readAllBytes(path), Imports.NO_OPTIONS);

        assertThat(file.notes().toConfirm()).isEmpty();
        assertThat(file.notes().warnings()).noneMatch(fault -> fault.message().contains("not a known"));
        assertThat(figures(file))
                .contains(present.split(";"))
                .noneMatch(figure -> figure.startsWith(absent) || figure.startsWith("EU"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "freq,unit,accident,geo\\TIME_PERIOD\t2019\nA,NR,LVLCROS,FR\t9 @N\n",
                "freq,unit,accident,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG,CONF_STATUS\nA,NR,LVLCROS,FR,2019,9,,N\n"
            })
    void aLetterOfConfidentialityIsNoFlagOfTheValue(String file) {
        assertThat(read(file).notes().warnings())
                .extracting(Fault::message)
                .containsExactly("FR 2019: levelCrossingAccidents is flagged: not for publication");
    }

    @Test
    void aDeletionAlsoUndoesAnEarlierRow() {
        String row = "dataflow,ESTAT:TRAN_SF_RAILAC(1.0),%s,A,NR,TOTAL,SK,%d,%s\n";
        assertThat(figures(read("STRUCTURE,STRUCTURE_ID,ACTION,freq,unit,accident,geo,TIME_PERIOD,OBS_VALUE\n"
                        + row.formatted("I", 2023, 9) + row.formatted("I", 2024, 8) + row.formatted("D", 2023, ""))))
                .containsExactly("SK 2024 significantAccidents 8");
    }
}
