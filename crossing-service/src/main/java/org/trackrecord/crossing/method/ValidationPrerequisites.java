package org.trackrecord.crossing.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.LineScope;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Study;

/**
 * Whether a study has what it needs to be validated.
 *
 * @param inScope null where the study does not give its scope
 * @param beforeValidation what it still lacks, in the guide's order. It can be validated once this is empty
 */
public record ValidationPrerequisites(@Nullable Boolean inScope, List<Finding> beforeValidation) {

    public static ValidationPrerequisites of(TreatedLine line) {
        Study.Declarations declared = line.study().declarations();
        LineScope scope = declared.scope();
        List<Finding> unmet = new ArrayList<>();
        if (declared.whyNotCloseAll() == null && !line.kept().isEmpty()) {
            unmet.add(new Fact.ClosureNotConsidered().ofLine());
        }
        if (scope == null) {
            unmet.add(new Fact.ScopeMissing().ofLine());
        } else if (!covers(scope)) {
            unmet.add(new Fact.OutOfScope(Guide.FREIGHT_TRAINS, Guide.FREIGHT_SPEED_KMH).ofLine());
        }
        if (scope != null && scope.tramTrain()) {
            unmet.add(new Fact.TramTrain().ofLine());
        }
        if (declared.validatingBody() == null) {
            unmet.add(new Fact.ValidatingBodyMissing().ofLine());
        }
        unmet.addAll(raisedLimit(line.study()));
        if (line.study().observed()) {
            unmet.add(new Fact.ObservedBasis().ofLine());
        }
        unmet.addAll(incomplete(line));
        for (KeptCrossing kept : line.kept()) {
            unjustified(kept).ifPresent(fact -> unmet.add(fact.at(kept.id())));
            List<Equipment> missing = kept.missingEquipment();
            if (!missing.isEmpty()) {
                unmet.add(new Fact.EquipmentMissing(missing).at(kept.id()));
            }
        }
        UsualTreatments usual = new UsualTreatments(line.study());
        for (Crossing crossing : line.study().crossings()) {
            Option chosen = crossing.chosenIn(line.study().plans().plan());
            unaccounted(crossing, chosen).ifPresent(fact -> unmet.add(fact.at(crossing.id())));
            if (usual.outdated(crossing, chosen)) {
                unmet.add(new Fact.TreatmentOutdated(chosen.id()).at(crossing.id()));
            }
        }
        if (!line.compliant()) {
            unmet.add(new Fact.NotCompliant().ofLine());
        }
        return new ValidationPrerequisites(scope == null ? null : covers(scope) && !scope.tramTrain(), unmet);
    }

    /** Annex 1, 1.1. */
    static List<Finding> raisedLimit(Study study) {
        double perKm = LineRisk.limitPerKm(study);
        return perKm > Guide.LINE_LIMIT_PER_KM
                ? List.of(new Fact.LimitRaised(perKm, Guide.LINE_LIMIT_PER_KM).ofLine())
                : List.of();
    }

    /** Another family's formula can make a risk vanish on paper alone. */
    private static Optional<Fact> unjustified(KeptCrossing kept) {
        Crossing crossing = kept.crossing();
        if (kept.family() == crossing.family() || kept.option().justification() != null) {
            return Optional.empty();
        }
        return Optional.of(
                kept.family() == Family.PEDESTRIAN && crossing.vehicles() > 0
                        ? new Fact.VehiclesUnaccounted(kept.option().id(), crossing.vehicles())
                        : new Fact.FamilyChangeUnjustified(kept.option().id(), crossing.family(), kept.family()));
    }

    /** Annex 3, 1: the traffic of a closed road counts where it goes. */
    private static Optional<Fact> unaccounted(Crossing crossing, Option chosen) {
        double vehicles = Diversion.remainder(crossing, chosen);
        return crossing.family().publicRoad()
                        && !crossing.site().outOfUse()
                        && vehicles > 0
                        && chosen.justification() == null
                ? Optional.of(new Fact.ClosureUnaccounted(chosen.id(), vehicles))
                : Optional.empty();
    }

    static List<Finding> incomplete(TreatedLine line) {
        List<String> left = line.undecided();
        return left.isEmpty() ? List.of() : List.of(new Fact.PlanIncomplete(left.size(), left.get(0)).ofLine());
    }

    /** Section 2: the present uses of a line that the guide covers. */
    private static boolean covers(LineScope scope) {
        return switch (scope.presentUse()) {
            case CLOSED -> true;
            case FREIGHT ->
                Objects.requireNonNull(scope.freightSpeedKmh()) <= Guide.FREIGHT_SPEED_KMH
                        && Objects.requireNonNull(scope.freightTrainsPerDay()) <= Guide.FREIGHT_TRAINS;
            case PASSENGER -> false;
        };
    }
}
