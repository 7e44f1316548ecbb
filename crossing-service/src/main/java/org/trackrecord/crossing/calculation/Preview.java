package org.trackrecord.crossing.calculation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Diversion;
import org.trackrecord.crossing.method.KeptCrossing;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.method.UsualTreatments;
import org.trackrecord.crossing.requests.PartialStudy;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.Fault;

/**
 * What can be said of an unfinished study.
 *
 * @param lacks what keeps it from being a study
 * @param crossings in the order in which they were sent
 */
public record Preview(List<Fault> lacks, List<PreviewedCrossing> crossings) {

    /**
     * @param lacks with fields named from the crossing
     * @param asItIs null until it can be rated
     * @param planned null too where the plan removes it
     */
    public record PreviewedCrossing(
            String id,
            List<Fault> lacks,
            @Nullable Risk asItIs,
            @Nullable Risk planned,
            List<OptionEffect> options) {}

    public record Risk(double risk, boolean acceptable) {
        static Risk of(KeptCrossing kept) {
            return new Risk(kept.inputs().risk(), kept.inputs().acceptable());
        }
    }

    /**
     * What an option does if nothing else is done.
     *
     * @param riskMoved what its diversions add at the crossings that can be rated
     * @param outdated for a usual treatment that no longer follows from its crossing and the prices
     */
    public record OptionEffect(String id, double risk, boolean acceptable, double riskMoved, boolean outdated) {}

    static Preview of(PartialStudy partial) {
        Study study = partial.usable();
        Map<String, KeptCrossing> untreated = byId(TreatedLine.of(study, Map.of()));
        Map<String, KeptCrossing> planned = byId(TreatedLine.of(study));
        return new Preview(
                partial.lacks(),
                partial.entries().stream()
                        .map(entry -> {
                            Crossing crossing = entry.crossing();
                            if (crossing == null) {
                                return new PreviewedCrossing(
                                        entry.json().path("id").asText(), entry.lacks(), null, null, List.of());
                            }
                            return new PreviewedCrossing(
                                    crossing.id(),
                                    entry.lacks(),
                                    Risk.of(Objects.requireNonNull(untreated.get(crossing.id()))),
                                    Optional.ofNullable(planned.get(crossing.id()))
                                            .map(Risk::of)
                                            .orElse(null),
                                    crossing.options().stream()
                                            .map(option -> effect(study, crossing, option, untreated))
                                            .toList());
                        })
                        .toList());
    }

    private static OptionEffect effect(
            Study study, Crossing crossing, Option option, Map<String, KeptCrossing> untreated) {
        Risk here = option.type() == Option.Type.KEEP
                ? Risk.of(new KeptCrossing(study, crossing, option, 0))
                : new Risk(0, true);
        double moved = 0;
        for (Diversion sent : Diversion.of(crossing, option)) {
            KeptCrossing to = untreated.get(sent.to());
            moved += to == null
                    ? 0
                    : to.inputs().taking(Diversion.vehicles(sent.millionths())).risk()
                            - to.inputs().risk();
        }
        return new OptionEffect(
                option.id(),
                here.risk(),
                here.acceptable() && !crossing.forbids(option),
                moved,
                new UsualTreatments(study).outdated(crossing, option));
    }

    private static Map<String, KeptCrossing> byId(TreatedLine line) {
        return line.kept().stream().collect(Collectors.toMap(KeptCrossing::id, kept -> kept));
    }
}
