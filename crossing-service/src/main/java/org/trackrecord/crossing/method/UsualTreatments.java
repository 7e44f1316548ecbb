package org.trackrecord.crossing.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Prices;
import org.trackrecord.crossing.study.Site;
import org.trackrecord.crossing.study.Study;

/** Offers the treatments of annex 3 to each crossing where they apply, at the study's own prices. */
public record UsualTreatments(Study study, Prices prices) {

    /** The options whose ids start so are made here, and brought up to date at the next offer. */
    public static final String PREFIX = "usual-";

    public UsualTreatments(Study study) {
        this(study, Objects.requireNonNullElse(study.prices(), Prices.NONE));
    }

    /** The most useful first. A crossing with options must take one, so staying as it is comes first. */
    public List<Option> offeredTo(Crossing crossing) {
        Improvements improvements = new Improvements(study, prices, crossing);
        List<Option> options = new ArrayList<>(List.of(improvements.option(List.of())));
        closure(crossing).ifPresent(options::add);
        bridge(crossing).ifPresent(options::add);
        options.addAll(improvements.worthOffering());
        return options;
    }

    /** A crossing that has usual options, with the usual closure among them if that applies. */
    public Crossing withClosure(Crossing crossing) {
        return closure(crossing)
                .filter(closure -> crossing.option(closure.id()).isEmpty()
                        && crossing.options().stream()
                                .anyMatch(option -> option.id().startsWith(PREFIX)))
                .map(closure -> crossing.withOptions(Stream.concat(crossing.options().stream(), Stream.of(closure))
                        .toList()))
                .orElse(crossing);
    }

    public boolean outdated(Crossing crossing, Option option) {
        return option.id().startsWith(PREFIX)
                && afresh(crossing, option)
                        .filter(fresh -> doesTheSame(crossing, fresh, option))
                        .isEmpty();
    }

    /** A usual option as it follows today, with what the engineer set on it. Empty if it no longer applies. */
    public Optional<Option> afresh(Crossing crossing, Option old) {
        Option.Offered was = old.offered();
        boolean ownCost = was != null && was.cost() != old.cost();
        boolean ownDiversion = was != null && !was.divertTo().equals(old.divertTo());
        return treatment(crossing, old.id())
                .map(fresh -> new Option(
                        fresh.id(),
                        old.name(),
                        fresh.type(),
                        ownCost ? old.cost() : fresh.cost(),
                        fresh.type() == Option.Type.KEEP
                                ? new Option.Changes(
                                        null,
                                        fresh.changes().trainSpeedKmh(),
                                        fresh.changes().scores(),
                                        old.changes().equipment())
                                : fresh.changes(),
                        ownDiversion && fresh.type() == Option.Type.CLOSE ? old.divertTo() : fresh.divertTo(),
                        old.yearlyCost(),
                        old.justification(),
                        fresh.offered()));
    }

    /** A score may be written as its number or as its level. */
    private boolean doesTheSame(Crossing crossing, Option one, Option other) {
        return one.type() == other.type()
                && one.cost() == other.cost()
                && one.divertTo().equals(other.divertTo())
                && new KeptCrossing(study, crossing, one, 0)
                        .inputs()
                        .equals(new KeptCrossing(study, crossing, other, 0).inputs());
    }

    private Optional<Option> treatment(Crossing crossing, String id) {
        List<Works> set = Works.in(id);
        Improvements improvements = new Improvements(study, prices, crossing);
        Optional<Option> named =
                switch (id.substring(PREFIX.length())) {
                    case "close" -> closure(crossing);
                    case "bridge" -> bridge(crossing);
                    default ->
                        set.stream().allMatch(improvements::applies)
                                ? Optional.of(improvements.option(set))
                                : Optional.empty();
                };
        return named.filter(option -> option.id().equals(id));
    }

    private Optional<Option> closure(Crossing crossing) {
        Site site = crossing.site();
        if (prices.close() == null || site.onlyAccess()) {
            return Optional.empty();
        }
        Optional<Crossing> nearest = site.outOfUse() ? Optional.empty() : nearestRoad(crossing);
        Option closure = removal(
                "close",
                Option.Type.CLOSE,
                prices.close(),
                nearest.map(to -> Map.of(to.id(), 1.0)).orElse(Map.of()));
        boolean possible = nearest.isPresent() || site.outOfUse() || crossing.family() == Family.PRIVATE;
        return possible && !crossing.forbids(closure) ? Optional.of(closure) : Optional.empty();
    }

    private Optional<Option> bridge(Crossing crossing) {
        return prices.bridge() == null || crossing.site().outOfUse()
                ? Optional.empty()
                : Optional.of(removal("bridge", Option.Type.GRADE_SEPARATE, prices.bridge(), Map.of()));
    }

    /** By position, among the public road crossings whose family can take its vehicles. */
    private Optional<Crossing> nearestRoad(Crossing from) {
        Double km = from.km();
        return study.crossings().stream()
                .filter(to -> km != null
                        && to.km() != null
                        && !to.id().equals(from.id())
                        && !to.site().outOfUse())
                .filter(to -> to.family() == Family.URBAN
                        || to.family() == Family.RURAL
                        || (to.family() == Family.FIELD && to.vehicles() + from.vehicles() <= Guide.FIELD_VEHICLES))
                .min(Comparator.comparingDouble(
                        to -> Math.abs(Objects.requireNonNull(to.km()) - Objects.requireNonNull(km))));
    }

    private static Option removal(String name, Option.Type type, long cost, Map<String, Double> divertTo) {
        return option(name, type, cost, Option.AS_IT_IS.changes(), divertTo);
    }

    static Option option(
            String name, Option.Type type, long cost, Option.Changes changes, Map<String, Double> divertTo) {
        return new Option(
                PREFIX + name, null, type, cost, changes, divertTo, null, null, new Option.Offered(cost, divertTo));
    }
}
