package org.trackrecord.crossing.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Family;

/** What a reader of an evaluation should know, though it does not change the verdict. */
public final class StudyWarnings {
    public static List<Finding> of(TreatedLine line) {
        List<Finding> warnings = new ArrayList<>(ValidationPrerequisites.incomplete(line));
        ofLimit(line, fact -> warnings.add(fact.ofLine()));
        warnings.addAll(ValidationPrerequisites.raisedLimit(line.study()));
        ofInputs(line, fact -> warnings.add(fact.ofLine()));
        line.kept().forEach(kept -> ofCrossing(kept, fact -> warnings.add(fact.at(kept.id()))));
        UsualTreatments usual = new UsualTreatments(line.study());
        for (Crossing crossing : line.study().crossings()) {
            if (crossing.site().outOfUse() && crossing.vehicles() > 0) {
                warnings.add(new Fact.UnusedWithTraffic(crossing.vehicles()).at(crossing.id()));
            }
            // Even one that is not chosen can make another plan look the cheapest.
            crossing.options().stream()
                    .filter(option -> usual.outdated(crossing, option))
                    .findFirst()
                    .ifPresent(option -> warnings.add(new Fact.TreatmentOutdated(option.id()).at(crossing.id())));
        }
        return warnings;
    }

    private static void ofLimit(TreatedLine line, Consumer<Fact> warn) {
        double risk = line.risk();
        double summaryLimit = LineRisk.limitOf(line.study(), Guide.SUMMARY_LIMIT_PER_KM);
        if (risk >= summaryLimit && risk < LineRisk.limitOf(line.study(), Guide.LINE_LIMIT_PER_KM)) {
            warn.accept(new Fact.BetweenLimits(summaryLimit));
        }
    }

    private static void ofInputs(TreatedLine line, Consumer<Fact> warn) {
        long raised = line.kept().stream()
                .filter(kept -> kept.ratedTrains(1) > kept.givenTrains())
                .count();
        if (raised > 0) {
            warn.accept(new Fact.TrainsRaised(Guide.LEAST_TRAINS, raised));
        }
        if (line.study().assumptions().forecastYear() == null && !line.study().observed()) {
            warn.accept(new Fact.ForecastYearMissing());
        }
        long unknown = line.kept().stream()
                .map(kept -> kept.crossing().road().accidents())
                .filter(accidents -> accidents.collisions10y() == null || accidents.barrierBreaks10y() == null)
                .count();
        if (unknown > 0) {
            warn.accept(new Fact.AccidentRecordMissing(unknown));
        }
    }

    private static void ofCrossing(KeptCrossing kept, Consumer<Fact> warn) {
        Family family = kept.family();
        Crossing crossing = kept.crossing();
        if (family != crossing.family()) {
            warn.accept(new Fact.FamilyChanged(kept.option().id(), crossing.family(), family));
        }
        for (Criterion criterion : Criterion.values()) {
            boolean scored = family.criteria().contains(criterion);
            if (!scored && kept.points(criterion) > 0) {
                warn.accept(new Fact.ScoreIgnored(family, criterion));
            } else if (scored && kept.level(criterion) == null) {
                warn.accept(new Fact.ScoreNotOffered(family, kept.points(criterion), criterion));
            }
        }
        if (family == Family.FIELD && crossing.vehicles() > Guide.FIELD_VEHICLES) {
            warn.accept(new Fact.FieldTooBusy(crossing.vehicles(), Guide.FIELD_VEHICLES));
        }
        if (family == Family.PRIVATE && kept.inputs().moment() >= Guide.PRIVATE_MOMENT) {
            warn.accept(new Fact.MomentNotFitted(kept.inputs().moment(), Guide.PRIVATE_MOMENT));
        }
    }
}
