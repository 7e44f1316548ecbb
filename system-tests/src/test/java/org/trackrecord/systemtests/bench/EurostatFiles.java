package org.trackrecord.systemtests.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.reports.States;

/** Made-up counts in the shape of Eurostat's casualty table. As there, one series in seven is a total that we take. */
final class EurostatFiles {
    private static final List<String> ACCIDENTS =
            List.of("COLLIS", "DERAIL", "LVLCROS", "OTH", "RSTK_FIRE", "RSTK_MOT", "TOTAL");
    private static final List<String> VICTIMS = List.of("INJ_SRL", "KIL");
    private static final List<String> PERSONS = List.of("EMP", "LV_USR", "OTH", "PAS", "TOTAL", "UA_PER");
    private static final List<String> STATES = States.CODES.subList(0, 36);
    private static final List<String> YEARS =
            IntStream.range(2008, 2024).mapToObj(String::valueOf).toList();

    static final int REPORTS = STATES.size() * YEARS.size();
    static final int VALUES = ACCIDENTS.size() * VICTIMS.size() * PERSONS.size() * REPORTS;

    private EurostatFiles() {}

    static String sdmx(int copies) {
        return "DATAFLOW,LAST UPDATE,freq,unit,accident,victim,pers_cat,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"
                + rowForEachValue("ESTAT:TRAN_SF_RAILVI(1.0),13/01/26 11:00:00,%s,%s,%d,\n")
                        .repeat(copies);
    }

    /** As R's eurostat package saves it, with no word of its table. */
    static String csv(int copies) {
        return "freq,unit,accident,victim,pers_cat,geo,TIME_PERIOD,values\n"
                + rowForEachValue("%s,%s-01-01,%d\n").repeat(copies);
    }

    static String tsv(int copies) {
        return "freq,unit,accident,victim,pers_cat,geo\\TIME_PERIOD\t" + String.join(" \t", YEARS) + "\n"
                + series().map(name -> YEARS.stream()
                                .map(year -> count(name, year) + " ")
                                .collect(Collectors.joining("\t", name + "\t", "\n")))
                        .collect(Collectors.joining())
                        .repeat(copies);
    }

    /** A cube cannot repeat a series, so it grows by further kinds of accident. */
    static String jsonStat(int times, int flags) {
        List<String> accidents = new ArrayList<>(ACCIDENTS);
        IntStream.range(ACCIDENTS.size(), times * ACCIDENTS.size()).forEach(kind -> accidents.add("KIND_" + kind));
        Map<String, List<String>> dimensions = new LinkedHashMap<>();
        dimensions.put("unit", List.of("NR"));
        dimensions.put("accident", accidents);
        dimensions.put("victim", VICTIMS);
        dimensions.put("pers_cat", PERSONS);
        dimensions.put("geo", STATES);
        dimensions.put("time", YEARS);
        ObjectNode cube = new ObjectMapper().createObjectNode();
        cube.putObject("extension").put("id", "TRAN_SF_RAILVI");
        IntStream.range(0, times * VALUES)
                .forEach(cell -> cube.withArray("value").add(cell % 9));
        IntStream.range(0, flags).forEach(cell -> cube.withObject("status").put("" + cell, "p"));
        dimensions.forEach((name, codes) -> {
            cube.withArray("id").add(name);
            cube.withArray("size").add(codes.size());
            codes.forEach(cube.withArray("/dimension/" + name + "/category/index")::add);
        });
        return cube.toString();
    }

    private static String rowForEachValue(String form) {
        return series().flatMap(name -> YEARS.stream().map(year -> form.formatted(name, year, count(name, year))))
                .collect(Collectors.joining());
    }

    private static Stream<String> series() {
        Stream<String> names = Stream.of("A,NR");
        for (List<String> codes : List.of(ACCIDENTS, VICTIMS, PERSONS, STATES)) {
            names = names.flatMap(start -> codes.stream().map(code -> start + "," + code));
        }
        return names;
    }

    private static int count(String series, String year) {
        return Math.floorMod((series + year).hashCode(), 12);
    }
}
