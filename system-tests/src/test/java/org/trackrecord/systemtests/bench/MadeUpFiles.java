package org.trackrecord.systemtests.bench;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trackrecord.reports.States;

/** Users' own tables and lists, of any length. */
final class MadeUpFiles {
    private static final int YEARS = 56;
    private static final List<String> FIGURES = List.of(
            "passengersKilled",
            "employeesKilled",
            "othersKilled",
            "unauthorisedKilled",
            "significantAccidents",
            "levelCrossingAccidents",
            "levelCrossings",
            "trackKm");

    private MadeUpFiles() {}

    static String lines(String header, int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    static String joined(int count, String between, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(between));
    }

    static String wide(int reports) {
        return lines(
                "state,year," + String.join(",", FIGURES),
                reports,
                n -> state(n) + "," + year(n) + ",1,2,3,4,50,6,700,8000");
    }

    static String rowForEachFigure(int reports) {
        return lines(
                "state,year,indicator,value",
                reports,
                n -> joined(
                        FIGURES.size(), "\n", figure -> state(n) + "," + year(n) + "," + FIGURES.get(figure) + ",5"));
    }

    static String yearsAcross(int states) {
        return lines(
                "state,indicator," + joined(YEARS, ",", n -> "" + year(n)),
                states * FIGURES.size(),
                n -> States.CODES.get(n / FIGURES.size()) + "," + FIGURES.get(n % FIGURES.size()) + ",5".repeat(YEARS));
    }

    static String accidents(int count) {
        return lines(
                "state,id,date,passengersKilled", count, n -> States.CODES.get(n % 40) + ",a" + n + ",2015-03-24,1");
    }

    static String verdicts(int count) {
        List<String> categories =
                List.of("passengers", "employees", "level-crossing-users", "others", "unauthorised", "society");
        return lines(
                "year,state,category,class",
                count,
                n -> (2018 + n / 240) + "," + States.CODES.get(n / 6 % 40) + "," + categories.get(n % 6)
                        + ",acceptable");
    }

    static String adoptedValues(int rows) {
        return lines("Member State\tNRV 2 (× 10–9)", rows, n -> States.CODES.get(n % 25) + "\t11,50");
    }

    static String crossings(int count) {
        return lines("CODE_LIGNE;LIBELLE;MNEMO;PK", count, n -> "1000;PN %d;CLASSE 17;%03d+100".formatted(n, n));
    }

    static String geoJson(int count) {
        return "{\"type\": \"FeatureCollection\", \"features\": [" + joined(count, ",", n -> """
            {"geometry": {"type": "Point", "coordinates": [2.5, 48.8]},
             "properties": {"code_ligne": "001000", "libelle": "PN %d", "mnemo": "CLASSE 17", "pk": "%03d+100"}}""".formatted(n, n))
                + "]}";
    }

    static String osmXml(int count) {
        return "<?xml version=\"1.0\"?><osm version=\"0.6\">" + joined(count, "\n", n -> """
            <node id="%d" lat="48.5" lon="2.25"><tag k="railway" v="level_crossing"/><tag k="ref" v="%d"/>
            <tag k="railway:position" v="%d.4"/></node>""".formatted(n, n, n))
                + "</osm>";
    }

    static String options(int crossings, int each) {
        return lines(
                "crossing,option,type,cost",
                crossings * each,
                n -> "PN%d,o%d,keep,1000".formatted(1 + n / each, n % each));
    }

    private static String state(int report) {
        return States.CODES.get(report / YEARS % States.CODES.size());
    }

    private static int year(int report) {
        return 1970 + report % YEARS;
    }
}
