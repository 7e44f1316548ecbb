package org.trackrecord.crossing.method;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.input.Numbers;

/**
 * The rating of {@link RiskInputs} as a spreadsheet's formulas, made of the same coefficients. A name in braces stands for
 * another cell of the crossing's row.
 *
 * @param familyName what the cell {family} holds
 */
public record CellFormulas(Function<Family, String> familyName) {

    public String scoreTotal() {
        return byFamily(family -> family.criteria().isEmpty()
                ? "0"
                : family.criteria().stream()
                        .map(criterion -> "{" + criterion + "}")
                        .collect(Collectors.joining("+")));
    }

    /** It chooses as {@link Formula#occurrence} does. */
    public String baseOccurrence() {
        return byFamily(family -> switch (family) {
            case URBAN ->
                choice(
                        "{moment}<=" + Numbers.plain(Guide.URBAN_STEP),
                        cell(Formula.URBAN_LOWER),
                        cell(Formula.URBAN_UPPER));
            case RURAL -> cell(Formula.RURAL);
            case FIELD -> cell(Formula.FIELD);
            case PEDESTRIAN ->
                choice(
                        "{speed}<" + Guide.PEDESTRIAN_SLOW_KMH,
                        cell(Formula.PEDESTRIAN_SLOW),
                        choice("{tracks}>1", cell(Formula.PEDESTRIAN_MORE_TRACKS), cell(Formula.PEDESTRIAN_ONE_TRACK)));
            case PRIVATE ->
                choice(
                        "{speed}<" + Guide.PRIVATE_SLOW_KMH,
                        cell(Formula.PRIVATE_SLOW),
                        choice(
                                "{speed}<=" + Guide.PRIVATE_FAST_KMH,
                                cell(Formula.PRIVATE_MIDDLE),
                                cell(Formula.PRIVATE_FAST)));
        });
    }

    public String adjustment() {
        return byFamily(family -> {
            List<Double> factors = AdjustmentTable.of(family).factors();
            return "CHOOSE(MIN({scoreTotal}+1," + factors.size() + "),"
                    + factors.stream().map(Numbers::plain).collect(Collectors.joining(",")) + ")";
        });
    }

    public String severity() {
        return byFamily(family -> cell(Formula.severity(family)));
    }

    /** 1 or 0. */
    public String ofConcern() {
        String accidents = Guide.OF_CONCERN.stream()
                .map(least -> "AND({collisions}>=" + least.collisions() + ",{breaks}>=" + least.barrierBreaks() + ")")
                .collect(Collectors.joining(","));
        return choice("OR(" + accidents + ",{moment}>" + Numbers.plain(Guide.MOMENT_OF_CONCERN) + ")", "1", "0");
    }

    /** 1 or 0. */
    public String acceptable() {
        String outsideModel = "AND({diverted}>0,OR(" + is(Family.PEDESTRIAN) + "," + is(Family.PRIVATE) + ",AND("
                + is(Family.FIELD) + ",{vehicles}>" + Numbers.plain(Guide.FIELD_VEHICLES) + ")))";
        return choice(
                "AND({risk}<=" + Numbers.plain(Guide.CROSSING_LIMIT) + ",{ofConcern}=0,NOT(" + outsideModel + "))",
                "1",
                "0");
    }

    public String is(Family family) {
        return "{family}=\"" + familyName.apply(family) + "\"";
    }

    /** A family that is not known gives an error, never a risk of 0. */
    private String byFamily(Function<Family, String> formula) {
        return Stream.of(Family.values())
                        .map(family -> "IF(" + is(family) + "," + formula.apply(family) + ",")
                        .collect(Collectors.joining())
                + "NA()" + ")".repeat(Family.values().length);
    }

    private static String choice(String condition, String then, String otherwise) {
        return "IF(" + condition + "," + then + "," + otherwise + ")";
    }

    private static String cell(Formula formula) {
        return formula.expression.cell();
    }
}
