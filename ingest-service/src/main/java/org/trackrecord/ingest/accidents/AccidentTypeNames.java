package org.trackrecord.ingest.accidents;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trackrecord.input.LooseText;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.tabular.Row;

/** The types of accident as files name them: in the words of the API, of the Directive, or of the Agency's list. */
final class AccidentTypeNames {
    private static final Map<AccidentType, Set<String>> NAMES = Map.of(
            AccidentType.COLLISION_WITH_VEHICLE,
                    LooseText.keys(
                            "collision of train with rail vehicle, collision with rail vehicle, trains collision, collision de train avec un véhicule ferroviaire"),
            AccidentType.COLLISION_WITH_OBSTACLE,
                    LooseText.keys(
                            "collision of train with obstacle, collision of train with obstacle within the clearance gauge, trains collision with an obstacle, collision de train avec un obstacle"),
            AccidentType.DERAILMENT,
                    LooseText.keys("derailment of train, train derailment, déraillement, déraillement de train"),
            AccidentType.LEVEL_CROSSING, LooseText.keys("accident au passage à niveau, passage à niveau"),
            AccidentType.ROLLING_STOCK_IN_MOTION,
                    LooseText.keys(
                            "accident to persons caused by rolling stock in motion, accident to persons caused by RS in motion, accident de personnes"),
            AccidentType.FIRE, LooseText.keys("fire in RS, incendie, incendie dans le matériel roulant"),
            AccidentType.OTHER, LooseText.keys("others, autre, autres"));

    private static final Map<String, AccidentType> BY_KEY = new HashMap<>();

    static {
        NAMES.forEach((type, names) -> Stream.concat(
                        names.stream(), LooseText.keys(type + ", " + type.words()).stream())
                .forEach(name -> BY_KEY.put(name, type)));
    }

    private AccidentTypeNames() {}

    static Optional<AccidentType> of(Row row, int column) {
        return Optional.ofNullable(BY_KEY.get(row.key(column)));
    }
}
