package org.trackrecord.ingest.imports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Victims;

/** The tables of Eurostat's that hold our figures. */
enum EurostatDataset {
    CASUALTIES("tran_sf_railvi", "NR", "accident victim person", ""),

    /** It ended in 2015, and its "others" include level-crossing users and trespassers. */
    EARLIER_CASUALTIES("rail_ac_catvict", "NR", "accident victim person", ""),
    ACCIDENTS("tran_sf_railac rail_ac_catnmbr", "NR", "accident", ""),
    TRAINS("rail_tf_trainmv rail_tf_traveh", "TRKM", "train", "vehicle energy"),
    PASSENGER_TRAINS("rail_tf_passmov", "TRKM", "vehicle", ""),
    PASSENGERS("rail_pa_total rail_pa_typepas rail_pa_typepkm", "PKM", "", "coverage"),
    TRACKS("rail_if_tracks", "KM", "", "infrastructure");

    /** A year after its last, in case a late return was added. */
    private static final int AFTER_EARLIER_CASUALTIES = 2017;

    private static final Map<String, Victims> PERSONS = Map.of(
            "PAS", Victims.PASSENGERS,
            "EMP", Victims.EMPLOYEES,
            "LV_USR", Victims.LEVEL_CROSSING_USERS,
            "UA_PER", Victims.UNAUTHORISED,
            "OTH", Victims.OTHERS,
            "TOTAL", Victims.TOTAL);
    private static final Map<String, Figure> KINDS_OF_ACCIDENT = Map.of(
            "TOTAL", Figure.SIGNIFICANT_ACCIDENTS,
            "LVLCROS", Figure.LEVEL_CROSSING_ACCIDENTS,
            "RSTK_MOT", Figure.ROLLING_STOCK_IN_MOTION_ACCIDENTS);
    private static final Map<String, Figure> KINDS_OF_TRAIN =
            Map.of("TOTAL", Figure.TRAIN_KM, "TRN_PAS", Figure.PASSENGER_TRAIN_KM);

    private final String ids;
    final String measure;
    private final String dimensions;
    private final String subtotals;

    EurostatDataset(String ids, String measure, String dimensions, String subtotals) {
        this.ids = ids;
        this.measure = measure;
        this.dimensions = dimensions;
        this.subtotals = subtotals;
    }

    static Optional<EurostatDataset> withId(String id) {
        return Stream.of(values())
                .filter(dataset -> words(dataset.ids).contains(id))
                .findFirst();
    }

    /** For a file that does not name its table. */
    static Optional<EurostatDataset> like(EurostatSurvey file) {
        return Stream.of(values())
                .filter(dataset -> file.dimensions().containsAll(words(dataset.dimensions)))
                .filter(dataset -> file.codes("unit").stream().anyMatch(unit -> unit.endsWith(dataset.measure)))
                .filter(dataset -> switch (dataset) {
                    case CASUALTIES ->
                        file.lastYear() >= AFTER_EARLIER_CASUALTIES
                                || !file.codes("person").contains("OTH")
                                || file.codes("person").contains("LV_USR")
                                || file.codes("person").contains("UA_PER");
                    case PASSENGER_TRAINS ->
                        file.codes("vehicle").stream().anyMatch(code -> code.matches("TRN_(?:CV|T?HSPD)"));
                    // The tables of lines have more dimensions, and those of roads other codes.
                    case TRACKS ->
                        file.codes("infrastructure").contains("RL_ELC")
                                && file.dimensions().stream().allMatch(name -> name.equals("geo") || dataset.has(name));
                    default -> true;
                })
                .findFirst();
    }

    String id() {
        return words(ids).get(0);
    }

    boolean has(String dimension) {
        return words(dimensions + " " + subtotals + " freq unit").contains(dimension);
    }

    /** Takes out the dimensions that tell the figure. It is one of ours only if all that remain are totals. */
    Optional<Figure> figure(Map<String, String> codes) {
        return switch (this) {
            case CASUALTIES, EARLIER_CASUALTIES -> {
                String victim = String.valueOf(codes.remove("victim"));
                yield Optional.ofNullable(PERSONS.get(String.valueOf(codes.remove("person"))))
                        .filter(group -> victim.matches("KIL|INJ(?:_SRL)?") && codes.containsKey("accident"))
                        .map(group -> victim.equals("KIL") ? group.killed() : group.seriouslyInjured());
            }
            case ACCIDENTS -> Optional.ofNullable(KINDS_OF_ACCIDENT.get(String.valueOf(codes.remove("accident"))));
            case TRAINS -> Optional.ofNullable(KINDS_OF_TRAIN.get(String.valueOf(codes.remove("train"))));
            case PASSENGER_TRAINS -> Optional.of(Figure.PASSENGER_TRAIN_KM);
            case PASSENGERS -> Optional.of(Figure.PASSENGER_KM);
            case TRACKS -> Optional.of(Figure.TRACK_KM);
        };
    }

    private static List<String> words(String list) {
        return Stream.of(list.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
    }
}
