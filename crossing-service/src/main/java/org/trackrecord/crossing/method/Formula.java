package org.trackrecord.crossing.method;

import static org.trackrecord.crossing.method.Expression.LN_MOMENT;
import static org.trackrecord.crossing.method.Expression.MOMENT;
import static org.trackrecord.crossing.method.Expression.SPEED;
import static org.trackrecord.crossing.method.Expression.VEHICLES;
import static org.trackrecord.crossing.method.Expression.number;

import org.trackrecord.crossing.study.Family;

/** The formulas of annex 2, section 2, in its order. */
@SuppressWarnings("ImmutableEnumChecker") // An expression's function has no state.
enum Formula {
    URBAN_LOWER("2.1.1.1", number("3.33e-4").timesPower(MOMENT, "0.3987").plus(urbanSpeedTerm())),
    URBAN_UPPER("2.1.1.1", number("1.67e-4").timesPower(MOMENT, "0.4529").plus(urbanSpeedTerm())),
    URBAN_SEVERITY(
            "2.1.2",
            number("0.0792").timesSignedFourthRoot(SPEED.minus(number("90"))).plus(number("0.248"))),
    RURAL(
            "2.2.1.1",
            number("2.67e-4")
                    .timesPower(MOMENT, "0.4726")
                    .plus(number("3.08e-5").times(SPEED))),
    RURAL_SEVERITY(
            "2.2.2",
            number("2.97e-7")
                    .timesPower(SPEED, "3")
                    .minus(number("7.92e-5").timesPower(SPEED, "2"))
                    .plus(number("7.43e-3").times(SPEED))),
    FIELD("2.3.1.1", number("3.4e-4").timesPower(VEHICLES, "0.6028")),
    FIELD_SEVERITY("2.3.2", number("2.44e-3").times(SPEED)),
    PEDESTRIAN_SLOW("2.4.1.1", number("0").where("trainSpeedKmh < " + Guide.PEDESTRIAN_SLOW_KMH)),
    PEDESTRIAN_ONE_TRACK("2.4.1.1", number("3.63e-5").times(SPEED).where("tracks = 1")),
    PEDESTRIAN_MORE_TRACKS("2.4.1.1", number("9.07e-5").times(SPEED).where("tracks ≥ 2")),
    PEDESTRIAN_SEVERITY("2.4.2", number("0.39")),
    PRIVATE_SLOW("2.5.1.1", privateMomentTerm().minus(number("1.27e-3")).atLeastZero()),
    PRIVATE_MIDDLE("2.5.1.1", privateMomentTerm().minus(number("1.09e-3")).atLeastZero()),
    PRIVATE_FAST(
            "2.5.1.1",
            privateMomentTerm()
                    .plus(number("2.15e-7").timesPower(SPEED, "2"))
                    .minus(number("2.39e-5").times(SPEED))
                    .minus(number("4.43e-4"))
                    .atLeastZero()),
    PRIVATE_SEVERITY("2.5.2", number("0.258"));

    final String paragraph;
    final Expression expression;

    Formula(String paragraph, Expression expression) {
        this.paragraph = "annex 2, " + paragraph;
        this.expression = expression;
    }

    private static Expression urbanSpeedTerm() {
        return number("3.64e-5").times(SPEED);
    }

    private static Expression privateMomentTerm() {
        return number("6e-4").times(LN_MOMENT);
    }

    static Formula occurrence(RiskInputs at) {
        double speed = at.trainSpeedKmh();
        return switch (at.family()) {
            case URBAN -> at.moment() <= Guide.URBAN_STEP ? URBAN_LOWER : URBAN_UPPER;
            case RURAL -> RURAL;
            case FIELD -> FIELD;
            case PEDESTRIAN ->
                speed < Guide.PEDESTRIAN_SLOW_KMH
                        ? PEDESTRIAN_SLOW
                        : at.tracks() != null && at.tracks() > 1 ? PEDESTRIAN_MORE_TRACKS : PEDESTRIAN_ONE_TRACK;
            case PRIVATE ->
                speed < Guide.PRIVATE_SLOW_KMH
                        ? PRIVATE_SLOW
                        : speed <= Guide.PRIVATE_FAST_KMH ? PRIVATE_MIDDLE : PRIVATE_FAST;
        };
    }

    static Formula severity(Family family) {
        return switch (family) {
            case URBAN -> URBAN_SEVERITY;
            case RURAL -> RURAL_SEVERITY;
            case FIELD -> FIELD_SEVERITY;
            case PEDESTRIAN -> PEDESTRIAN_SEVERITY;
            case PRIVATE -> PRIVATE_SEVERITY;
        };
    }
}
