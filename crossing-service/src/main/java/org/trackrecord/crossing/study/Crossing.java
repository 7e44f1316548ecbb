package org.trackrecord.crossing.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Flattened;

/** A level crossing, with the options for treating it. */
public record Crossing(
        String id,
        @Nullable String name,
        @Nullable Double km,
        Family family,
        @Flattened RailTraffic rail,
        @Flattened Road road,
        @Flattened Site site,
        @Nullable String note,
        List<Option> options) {

    /** The road side of the crossing before any treatment. Its equipment adds to the line's. */
    public record Road(
            @Nullable Double vehiclesPerDay,
            Map<Criterion, Score> scores,
            @Flattened AccidentRecord accidents,
            Set<Equipment> equipment) {}

    /** Its own vehicles a day. A pedestrian crossing need not give any. */
    public double vehicles() {
        return Objects.requireNonNullElse(road.vehiclesPerDay(), 0.0);
    }

    public Crossing withOptions(List<Option> others) {
        return new Crossing(id, name, km, family, rail, road, site, note, others);
    }

    /** Without the condition that it stays open. */
    public Crossing free() {
        return new Crossing(id, name, km, family, rail, road, site.free(), note, options);
    }

    /** With its road traffic multiplied. */
    public Crossing busier(double factor) {
        Road grown = new Road(vehicles() * factor, road.scores(), road.accidents(), road.equipment());
        return new Crossing(id, name, km, family, rail, grown, site, note, options);
    }

    /** A crossing that the plan leaves out stays as it is. */
    public Option chosenIn(Map<String, String> plan) {
        return option(plan.get(id)).orElse(Option.AS_IT_IS);
    }

    /** Whether it must stay open, and the option closes it or leaves it to walkers or to its owner. */
    public boolean forbids(Option option) {
        Family after = Objects.requireNonNullElse(option.changes().family(), family);
        return site.staysOpen() && (option.type() == Option.Type.CLOSE || (after != family && !after.publicRoad()));
    }

    public Optional<Option> option(@Nullable String optionId) {
        return options.stream().filter(option -> option.id().equals(optionId)).findFirst();
    }
}
