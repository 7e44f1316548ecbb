package org.trackrecord.ingest.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.time.Clock;
import java.util.List;
import org.trackrecord.input.Numbers;
import org.trackrecord.input.Refusal;
import org.trackrecord.tabular.Headings;
import org.trackrecord.web.Problem;
import org.trackrecord.web.Upload;

/** Reads files as the import does. */
final class Imports {
    static final ImportOptions NO_OPTIONS =
            new ImportOptions(null, null, new Sender(null, null, Headings.NONE), Clock.systemUTC());

    static final String WIDE = "state,year,passengersKilled,trainKm\nFR,2019,2,445500000\nEL,2020,0,9100000\n";
    static final String LONG =
            "Country;Year;Indicator;Unit;Value\nFrance;2019;Passengers killed;number;2\nFrance;2019;Train-km;million;445,5\nGreece;2020;passengersKilled;;0\nGreece;2020;Train-km (thousand);;9 100\n";
    static final String AGENCY =
            "Table 1\nCode,CSI,Year,FR,EL,EU-27\nN00,Total number of significant accidents,2019,123,18,1500\n,,2020,104,:,1300\nR01,Total number of train km,2019,445.5,9.1,3800\nTK00,Total number of persons killed in all accidents,2019,53,13,800\nX1,Total number of suicides,2019,261,5,2300\n,,2020,203,2,2200\nX2,Number of passenger km,2019,96540,1252,400000\n";
    static final String TSV =
            "freq,unit,accident,victim,pers_cat,geo\\TIME_PERIOD\t2019 \t2020 \nA,NR,TOTAL,KIL,PAS,FR\t2 bp\t: c\nA,NR,TOTAL,INJ_SRL,EMP,FR\t4 \t: \nA,NR,DERAIL,KIL,PAS,FR\t1 \t1 \nA,NR,TOTAL,KIL,UNK,FR\t1 \t1 \nA,NR,TOTAL,KIL,PAS,EU27_2020\t9 \t9 \n";
    static final String SDMX =
            "DATAFLOW,LAST UPDATE,freq,unit,accident,victim,pers_cat,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\nESTAT:TRAN_SF_RAILVI(1.0),01/01/25 23:00:00,A,NR,TOTAL,KIL,PAS,FR,2019,2,bp\nESTAT:TRAN_SF_RAILVI(1.0),01/01/25 23:00:00,A,NR,TOTAL,KIL,PAS,FR,2020,,c\nESTAT:TRAN_SF_RAILVI(1.0),01/01/25 23:00:00,A,NR,TOTAL,INJ_SRL,EMP,FR,2019,4,\n";
    static final String BULK =
            "TIME,GEO,UNIT,ACCIDENT,VICTIM,PERS_INV,Value,Flag and Footnotes\n2019,France,Number,Total,Killed,Passengers,2,bp\n2019,France,Number,Total,Injured,Employees,4,\n2019,France,Number,Derailments of trains,Killed,Passengers,1,\n";
    static final String DATA_BROWSER =
            "Dataset:,Rail accidents victims [tran_sf_railvi__custom_1]\nUnit of measure,,Number\nAccident,,Total\nVictim,,Killed\nCategory of persons,,Passengers\nTIME,2019,,2020,\nGEO (Labels),,,,\nFrance,2,bp,:,\nObservation flags:\nbe,\"break in time series, estimated\"\n";
    static final String JSON_STAT = """
            {"version": "2.0", "class": "dataset", "value": {"0": 2, "2": 9, "12": 4}, "status": {"0": "bp"},
             "id": ["unit", "accident", "victim", "pers_cat", "geo", "time"], "size": [1, 1, 2, 2, 2, 2],
             "dimension": {"unit": {"category": {"label": {"NR": "Number"}}}, "accident": {"category": {"index": ["TOTAL"]}},
              "victim": {"category": {"index": {"INJ_SRL": 1, "KIL": 0}}}, "pers_cat": {"category": {"index": ["PAS", "EMP"]}},
              "geo": {"category": {"index": ["FR", "EU28"]}}, "time": {"category": {"index": ["2019", "2020"]}}}}
            """;

    private Imports() {}

    static FigureFile read(byte[] file, ImportOptions options) {
        return new Upload(null, null, null)
                .read(new ByteArrayInputStream(file), tables -> FigureFile.read(tables, options));
    }

    static FigureFile read(String file) {
        return read(file.getBytes(UTF_8), NO_OPTIONS);
    }

    static Problem refusal(String file) {
        return Problem.of(catchThrowableOfType(Refusal.class, () -> read(file)));
    }

    /** Each figure as "FR 2019 trainKm 445500000". */
    static List<String> figures(FigureFile file) {
        return file.reports().stream()
                .flatMap(report -> report.figures().entrySet().stream()
                        .map(figure -> report.state() + " " + report.year() + " " + figure.getKey() + " "
                                + Numbers.plain(figure.getValue())))
                .toList();
    }
}
