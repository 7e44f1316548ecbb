package org.trackrecord.crossing.method;

import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.AccidentRecord;
import org.trackrecord.crossing.study.Family;

/**
 * A kept crossing as the formulas see it. Its risk rises with traffic, except where an urban moment passes 40,000.
 *
 * @param trainsPerDay as rated: for a forecast, at least 30
 * @param vehiclesPerDay its own and those diverted onto it
 */
public record RiskInputs(
        Family family,
        @Nullable Integer tracks,
        double trainsPerDay,
        double trainSpeedKmh,
        double vehiclesPerDay,
        boolean takesDiversion,
        int scoreTotal,
        AccidentRecord accidents) {
    public double moment() {
        return trainsPerDay * vehiclesPerDay;
    }

    double baseOccurrence() {
        return Formula.occurrence(this).expression.valueAt(this);
    }

    double adjustment() {
        return AdjustmentTable.of(family).factor(scoreTotal);
    }

    /** Annex 2, 1.2, in accidents a year. */
    double occurrence() {
        return baseOccurrence() * adjustment();
    }

    double severity() {
        return Formula.severity(family).expression.valueAt(this);
    }

    /** Annex 2, 1.3, in weighted deaths a year. */
    public double risk() {
        return occurrence() * severity();
    }

    boolean ofConcern() {
        return Guide.ofConcern(accidents) || moment() > Guide.MOMENT_OF_CONCERN;
    }

    /** Whether diverted vehicles take it out of the family that its formula was fitted to. */
    boolean outsideModel() {
        return takesDiversion
                && (family == Family.PEDESTRIAN
                        || family == Family.PRIVATE
                        || (family == Family.FIELD && vehiclesPerDay > Guide.FIELD_VEHICLES));
    }

    /** Whether it is acceptable at this risk, which is its own or a bound on it. */
    public boolean accepts(double risk) {
        return risk <= Guide.CROSSING_LIMIT && !ofConcern() && !outsideModel();
    }

    public boolean acceptable() {
        return accepts(risk());
    }

    /** With this many more vehicles a day diverted onto it. */
    public RiskInputs taking(double vehicles) {
        return with(trainsPerDay, trainSpeedKmh, vehiclesPerDay + vehicles, takesDiversion || vehicles > 0);
    }

    public RiskInputs withTraffic(double trains, double vehicles) {
        return with(trains, trainSpeedKmh, vehicles, takesDiversion);
    }

    /** With trains running no faster than this. */
    RiskInputs slowedTo(double kmh) {
        return with(trainsPerDay, Math.min(kmh, trainSpeedKmh), vehiclesPerDay, takesDiversion);
    }

    private RiskInputs with(double trains, double kmh, double vehicles, boolean diverted) {
        return new RiskInputs(family, tracks, trains, kmh, vehicles, diverted, scoreTotal, accidents);
    }

    /** No traffic from this one's up to the busier one's gives less risk. */
    public double lowestRiskUpTo(RiskInputs busier) {
        return stepsDownBefore(busier) ? Math.min(risk(), riskAtTheStep(Formula.URBAN_UPPER)) : risk();
    }

    /** No traffic from this one's up to the busier one's gives more risk. */
    double highestRiskUpTo(RiskInputs busier) {
        return stepsDownBefore(busier) ? Math.max(busier.risk(), riskAtTheStep(Formula.URBAN_LOWER)) : busier.risk();
    }

    private boolean stepsDownBefore(RiskInputs busier) {
        return family == Family.URBAN && moment() <= Guide.URBAN_STEP && busier.moment() > Guide.URBAN_STEP;
    }

    private double riskAtTheStep(Formula side) {
        return side.expression.valueAt(withTraffic(1, Guide.URBAN_STEP)) * adjustment() * severity();
    }
}
