package org.trackrecord.ingest.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackrecord.ingest.imports.Imports.figures;
import static org.trackrecord.ingest.imports.Imports.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trackrecord.ingest.imports.RecognisedLayout.Layout;

/** Made-up files in every layout, so that a clone without the real downloads still tests each. */
class LayoutsTest {
    @ParameterizedTest
    @EnumSource
    void everyLayoutIsRecognisedAndRead(Layout layout) {
        FigureFile file = read(
                switch (layout) {
                    case WIDE -> "state,year,passengersKilled\nFR,2019,2\n";
                    case LONG -> "state,year,indicator,value\nFR,2019,passengersKilled,2\n";
                    case YEARS_ACROSS -> "state,indicator,2019,2020\nFR,passengersKilled,2,\n";
                    case STATES_ACROSS -> "indicator,year,France,Greece\npassengersKilled,2019,2,\n";
                    case AGENCY_WORKBOOK ->
                        "Table 1\nCode,CSI,Year,FR,EL\nPK00,Total number of passengers killed in all accidents,2019,2,:\n";
                    case EUROSTAT_TSV -> Imports.TSV;
                    case SDMX_CSV -> Imports.SDMX;
                    case JSON_STAT -> Imports.JSON_STAT;
                    case EUROSTAT_CSV -> Imports.BULK;
                    case DATA_BROWSER -> Imports.DATA_BROWSER;
                });

        assertThat(file.recognised().layouts()).containsExactly(layout);
        assertThat(figures(file)).contains("FR 2019 passengersKilled 2");
    }

    @Test
    void passengerKmAreTakenFromBesideAnotherUnitAndConfidentialValuesAreMissing() {
        assertThat(figures(read("""
                unit,geo\\time\t2017 \t2016
                MIO_PKM,AT\t12000 \t11000 e
                MIO_PKM,BE\t: c\t9000
                MIO_PKM,EU28\t450000 \t:
                THS_PAS,AT\t280000 \t270000
                """)))
                .containsExactly(
                        "AT 2016 passengerKm 11000000000",
                        "AT 2017 passengerKm 12000000000",
                        "BE 2016 passengerKm 9000000000");
    }

    @Test
    void theTableOfPassengerTrainsIsToldByItsVehiclesAndMayBeGzipped() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("""
                    freq,unit,vehicle,geo\\TIME_PERIOD\t1970 \t2024
                    A,THS_TRKM,TOTAL,AT\t: \t130000.125
                    A,THS_TRKM,TOTAL,XK\t: \t4.5
                    A,THS_TRKM,TRN_HSPD,AT\t: \t9000
                    """.getBytes(UTF_8));
        }

        assertThat(figures(read(packed.toByteArray(), Imports.NO_OPTIONS)))
                .containsExactly("AT 2024 passengerTrainKm 130000125", "XK 2024 passengerTrainKm 4500");
    }

    @Test
    void trainKmAreTakenFromAmongTheirSubtotals() {
        assertThat(figures(read("""
                freq,train,vehicle,mot_nrg,unit,geo\\TIME_PERIOD\t2013
                A,TOTAL,LOC,TOTAL,THS_TRKM,AT\t90000
                A,TOTAL,TOTAL,DIE,THS_TRKM,AT\t20000
                A,TOTAL,TOTAL,TOTAL,THS_TRKM,AT\t150000
                A,TRN_GD,TOTAL,TOTAL,THS_TRKM,AT\t50000
                A,TRN_PAS,RCA,TOTAL,THS_TRKM,AT\t60000
                A,TRN_PAS,TOTAL,TOTAL,THS_TRKM,AT\t100000
                """)))
                .containsExactly("AT 2013 trainKm 150000000", "AT 2013 passengerTrainKm 100000000");
    }
}
