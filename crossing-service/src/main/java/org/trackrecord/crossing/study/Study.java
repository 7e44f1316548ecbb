package org.trackrecord.crossing.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackrecord.json.Flattened;

/** A line and its crossings, as the engineer gave them. The order of the fields is part of the stored format. */
public record Study(
        @Nullable String name,
        double lengthKm,
        @Flattened RailTraffic rail,
        @Flattened Assumptions assumptions,
        @Flattened Declarations declarations,
        @Nullable String note,
        List<Crossing> crossings,
        @Flattened Plans plans,
        @Nullable Prices prices,
        @Flattened Outlook outlook) {

    /** The year of a forecast is the one that its traffic figures are for: ten years after reopening. */
    public record Assumptions(
            @Nullable TrafficBasis basis,
            @Nullable Integer forecastYear,
            @Nullable Double lineLimitPerKm) {}

    /**
     * What a study states beside its figures.
     *
     * @param equipment what every kept crossing will have
     * @param whyNotCloseAll why closing every crossing is not feasible (section 1)
     * @param validatingBody the approved expert or body (EOQA) that is to validate the study (section 2)
     * @param checksCommitment the project owner's commitment to the checks after opening (annex 1, 4)
     * @param informationCampaign how residents, schools and bus operators will be told of the risks (annex 1, 4)
     */
    public record Declarations(
            @Nullable LineScope scope,
            Set<Equipment> equipment,
            @Nullable String whyNotCloseAll,
            @Nullable String validatingBody,
            @Nullable String checksCommitment,
            @Nullable String informationCampaign) {}

    /** Each maps the ids of crossings to the ids of their options. The optimiser must keep the pins. */
    public record Plans(
            Map<String, String> plan, Map<String, Map<String, String>> alternatives, Map<String, String> pins) {}

    public Study withCrossings(List<Crossing> others) {
        return new Study(name, lengthKm, rail, assumptions, declarations, note, others, plans, prices, outlook);
    }

    public Study withRail(RailTraffic other) {
        return new Study(name, lengthKm, other, assumptions, declarations, note, crossings, plans, prices, outlook);
    }

    public boolean observed() {
        return assumptions.basis() == TrafficBasis.OBSERVED;
    }
}
