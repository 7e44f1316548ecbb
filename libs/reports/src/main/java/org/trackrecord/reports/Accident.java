package org.trackrecord.reports;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A significant accident, for a state's register and for the exclusion of annex 3.2.3. It holds no victim's name.
 *
 * @param casualties a group left out is 0; a total left out is the sum of the five groups
 */
public record Accident(
        String state,
        String id,
        LocalDate date,
        Map<Figure, Double> casualties,
        @Nullable String description,
        @Nullable AccidentType type)
        implements LedgerEntry {
    public Accident {
        Map<Figure, Double> ordered = new EnumMap<>(Figure.class);
        ordered.putAll(casualties);
        casualties = Collections.unmodifiableMap(ordered);
    }

    /** The same accident under another id. */
    public Accident named(String name) {
        return new Accident(state, name, date, casualties, description, type);
    }

    public static String keyOf(String state, String id) {
        return "accidents/" + state + "/" + id;
    }

    @Override
    public String key() {
        return keyOf(state, id);
    }

    public double killed(Victims victims) {
        return count(victims, Victims::killed);
    }

    public double seriouslyInjured(Victims victims) {
        return count(victims, Victims::seriouslyInjured);
    }

    private double count(Victims victims, Function<Victims, Figure> kind) {
        Double given = casualties.get(kind.apply(victims));
        if (given != null || victims != Victims.TOTAL) {
            return given == null ? 0 : given;
        }
        double sum = 0;
        for (Victims group : Victims.GROUPS) {
            sum += count(group, kind);
        }
        return sum;
    }
}
