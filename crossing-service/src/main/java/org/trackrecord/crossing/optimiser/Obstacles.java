package org.trackrecord.crossing.optimiser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trackrecord.crossing.method.CrossingRating;
import org.trackrecord.crossing.method.Fact;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.KeptCrossing;
import org.trackrecord.crossing.method.LineRisk;
import org.trackrecord.crossing.optimiser.CrossingChoices.Choice;

/** Says why a line has no compliant plan. */
final class Obstacles {
    private static final int MOST_NAMED = 10;

    /** Each crossing that has no acceptable option whatever the others do, followed by the reasons. */
    static List<Finding> hopeless(LineChoices line) {
        List<Finding> obstacles = new ArrayList<>();
        for (CrossingChoices crossing : line.crossings) {
            if (crossing.mightTake(0)
                    || crossing.choices.stream()
                            .anyMatch(choice ->
                                    choice.closes() && line.blocked(choice).isEmpty())) {
                continue;
            }
            String id = crossing.given.id();
            obstacles.add(new Fact.NoAcceptableOption().at(id));
            line.openOptions(crossing.given).stream()
                    .filter(crossing.given::forbids)
                    .forEach(option -> obstacles.add(new Fact.MustStayOpen(option.id()).at(id)));
            crossing.choices.stream()
                    .filter(choice -> choice.inputs() != null)
                    .map(choice -> CrossingRating.of(new KeptCrossing(line.study, crossing.given, choice.option(), 0)))
                    .min(Comparator.comparingDouble(rating -> rating.factors().risk()))
                    .ifPresent(safest -> obstacles.addAll(safest.verdict().reasons()));
            for (Choice choice : crossing.choices) {
                line.blocked(choice)
                        .ifPresent(flow -> obstacles.add(
                                new Fact.DiversionNotTaken(choice.option().id(), line.id(flow.to())).at(id)));
            }
        }
        return obstacles;
    }

    /** The nearest crossings, by diversions, to the one at which every plan fails. */
    static Finding conflict(LineChoices line, int crossing) {
        List<Integer> near = new ArrayList<>(List.of(crossing));
        for (int i = 0; i < near.size() && near.size() <= MOST_NAMED; i++) {
            int from = near.get(i);
            for (Choice choice : line.diverting) {
                for (CrossingChoices.Flow flow : choice.flows()) {
                    int other = choice.crossing() == from ? flow.to() : flow.to() == from ? choice.crossing() : from;
                    if (near.size() <= MOST_NAMED && !near.contains(other)) {
                        near.add(other);
                    }
                }
            }
        }
        List<String> linked =
                near.stream().skip(1).limit(MOST_NAMED).sorted().map(line::id).toList();
        return new Fact.DiversionsConflict(linked).at(line.id(crossing));
    }

    static Finding tooRisky(LineChoices line, CandidatePlan safest) {
        long[] risks = line.risks(safest);
        List<String> largest = IntStream.range(0, risks.length)
                .filter(crossing -> risks[crossing] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(crossing -> -risks[crossing]))
                .limit(MOST_NAMED)
                .map(line::id)
                .toList();
        double risk = LineRisk.riskOf(safest.risk());
        double limit = LineRisk.limitOf(line.study);
        return new Fact.LowestRiskTooHigh(risk, limit, risk - limit, largest).ofLine();
    }
}
