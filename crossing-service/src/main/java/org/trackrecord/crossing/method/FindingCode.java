package org.trackrecord.crossing.method;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.json.Labels;

/** Every reason, warning and obstacle, with its paragraph. Its sentence names the values of its fact in braces. */
public enum FindingCode {
    // spotless:off
    // Why a crossing is not acceptable, or a line does not comply.
    RISK_TOO_HIGH(Fact.RiskTooHigh.class, "annex 1, 1.2", "Its risk of {risk} is above the limit of {limit}."),
    ACCIDENT_RECORD(Fact.TooManyAccidents.class, "annex 1, 3.1",
            "With {collisions} collisions and {barrierBreaks} barrier breaks in ten years it is a crossing of concern, and must be removed."),
    MOMENT_OF_CONCERN(Fact.MomentOfConcern.class, "annex 1, 3.1",
            "With a moment of {moment} it is a crossing of concern, and must be removed."),
    DIVERSION_OUTSIDE_MODEL(Fact.DiversionOutsideModel.class, "annex 2, 1.1",
            "Diverted traffic brings it to {vehicles} vehicles a day, which the {family} family does not cover."),
    DIVERSION_ONTO_CLOSED(Fact.DiversionOntoClosed.class, "annex 1, 3.1",
            "Its traffic is diverted to {to}, which the plan closes."),
    LINE_RISK_TOO_HIGH(Fact.LineRiskTooHigh.class, "annex 1, 3.4",
            "The line's risk of {risk} is not below its limit of {limit}."),

    // Warnings.
    TRAINS_RAISED(Fact.TrainsRaised.class, "annex 1, 2",
            "Crossings with fewer than {least} trains a day are rated with {least}. Their number: {count}."),
    FORECAST_YEAR_MISSING(Fact.ForecastYearMissing.class, "annex 1, 2",
            "Traffic must be the forecast for ten years after reopening. Give that year as forecastYear."),
    ACCIDENT_RECORD_MISSING(Fact.AccidentRecordMissing.class, "annex 1, 3.1",
            "Kept crossings that lack collisions10y or barrierBreaks10y may be of concern without it showing. Their number: {count}."),
    BETWEEN_LIMITS(Fact.BetweenLimits.class, "section 3",
            "The line meets annex 1's limit, but not the {limit} that follows from the guide's summary."),
    LIMIT_RAISED(Fact.LimitRaised.class, "annex 1, 1.1",
            "The study allows {perKm} for each km, which is more than the guide's {guide}."),
    SCORE_NOT_OFFERED(Fact.ScoreNotOffered.class, "annex 2, 1.2",
            "The {family} table has no score of {score} for {criterion}. It is used as given."),
    SCORE_IGNORED(Fact.ScoreIgnored.class, "annex 2, 1.2",
            "The {family} family does not score {criterion}, so that score is not used."),
    FAMILY_CHANGED(Fact.FamilyChanged.class, "annex 2, 1.1",
            "The option {option} changes its family from {from} to {to}."),
    FIELD_TOO_BUSY(Fact.FieldTooBusy.class, "annex 2, 2.3",
            "It carries {vehicles} vehicles a day of its own, and the field family covers up to {limit}."),
    MOMENT_NOT_FITTED(Fact.MomentNotFitted.class, "annex 2, 2.5.1.1",
            "Its moment is {moment}, and the private formula was fitted below {limit}."),

    // What stands in the way of validation.
    NOT_COMPLIANT(Fact.NotCompliant.class, "annex 1, 3.4", "The plan does not comply."),
    PLAN_INCOMPLETE(Fact.PlanIncomplete.class, "annex 1, 3",
            "The plan leaves out crossings that have options, so they are kept as they are. Their number: {count}. The first: {first}."),
    OBSERVED_BASIS(Fact.ObservedBasis.class, "annex 1, 2",
            "A study of observed traffic cannot be validated: that takes a forecast."),
    SCOPE_MISSING(Fact.ScopeMissing.class, "section 2",
            "Give the line's present use, and whether tram-trains will run, as scope."),
    OUT_OF_SCOPE(Fact.OutOfScope.class, "section 2",
            "The guide covers closed lines, and freight lines with up to {trains} trains a day at up to {speed} km/h."),
    TRAM_TRAIN(Fact.TramTrain.class, "section 2", "The guide does not cover tram-trains."),
    CLOSURE_NOT_CONSIDERED(Fact.ClosureNotConsidered.class, "section 1",
            "Say why closing every crossing is not feasible, as whyNotCloseAll."),
    VALIDATING_BODY_MISSING(Fact.ValidatingBodyMissing.class, "section 2",
            "Name the approved expert or body (EOQA) as validatingBody."),
    EQUIPMENT_MISSING(Fact.EquipmentMissing.class, "annex 1, 3.3", "It lacks this equipment: {items}."),

    // Why the optimiser has no plan.
    NO_ACCEPTABLE_OPTION(Fact.NoAcceptableOption.class, "annex 1, 3.2",
            "None of the options open to it is acceptable."),
    DIVERSION_NOT_TAKEN(Fact.DiversionNotTaken.class, "annex 1, 3.1",
            "The option {option} diverts to {to}, which cannot take that traffic."),
    DIVERSIONS_CONFLICT(Fact.DiversionsConflict.class, "annex 1, 3.1",
            "No choice of options suits both it and the crossings that diversions link it to: {linked}."),
    LOWEST_RISK_TOO_HIGH(Fact.LowestRiskTooHigh.class, "annex 1, 3.4",
            "The lowest risk of any plan is {risk}, and the limit is {limit}: {excess} too much. The largest shares are at {largest}."),
    NO_PLAN_UNDER_LIMIT(Fact.NoPlanUnderLimit.class, "annex 1, 3.4",
            "No plan has every crossing acceptable and a risk below {limit}."),
    BUDGET_TOO_SMALL(Fact.BudgetTooSmall.class, "annex 1, 3",
            "No compliant plan costs {budget} euros or less. One costs at least {needed}."),
    SEARCH_STOPPED(Fact.SearchStopped.class, "annex 1, 3",
            "The search stopped before it found a compliant plan, or proved that there is none."),

    // More that stands in the way of validation. Programs may rely on the order of the codes above.
    FAMILY_CHANGE_UNJUSTIFIED(Fact.FamilyChangeUnjustified.class, "annex 2, 1.1",
            "The option {option} changes its family from {from} to {to}, and gives no justification."),
    VEHICLES_UNACCOUNTED(Fact.VehiclesUnaccounted.class, "annex 2, 1.1",
            "The option {option} makes it a pedestrian crossing. Its justification must say where the {vehicles} vehicles a day go."),

    // What else the guide asks for.
    DIAGNOSIS_MISSING(Fact.DiagnosisMissing.class, "annex 2, 1.1",
            "Each crossing needs a SETRA diagnosis, with its author, date and reference. Those that lack one: {count}. The first: {first}."),
    UNUSED_KEPT(Fact.UnusedKept.class, "annex 1, 3.1", "It is unused, so it should be closed."),
    PRIVATE_KEPT(Fact.PrivateKept.class, "annex 1, 3.1",
            "A private crossing should be closed, unless that would cut land off."),
    PRIVATE_WITHOUT_AGREEMENT(Fact.PrivateWithoutAgreement.class, "annex 1, 3.1",
            "No agreement is recorded for this private crossing, so its case must be settled on its own."),
    LAND_CUT_OFF(Fact.LandCutOff.class, "annex 1, 3.1", "The plan closes it, though that would cut land off."),
    CAMPAIGN_MISSING(Fact.CampaignMissing.class, "annex 1, 4",
            "Describe the campaign that will inform residents, schools and bus operators before the line opens."),
    COMMITMENT_MISSING(Fact.CommitmentMissing.class, "annex 1, 4",
            "State the project owner's commitment to the checks after opening, for the public inquiry."),

    // A further reason, two obstacles to validation, and a warning.
    MUST_STAY_OPEN(Fact.MustStayOpen.class, "annex 1, 3.1",
            "It must stay open to road users, and the option {option} closes it to them."),
    CLOSURE_UNACCOUNTED(Fact.ClosureUnaccounted.class, "annex 3, 1",
            "The option {option} sends {vehicles} vehicles a day nowhere. Divert them, or say in its justification where they go."),
    TREATMENT_OUTDATED(Fact.TreatmentOutdated.class, "annex 3",
            "The option {option} no longer follows from the crossing and the prices. Offer the usual treatments again."),
    UNUSED_WITH_TRAFFIC(Fact.UnusedWithTraffic.class, "annex 1, 3.1",
            "It is said to be unused, and yet has {vehicles} vehicles a day.");
    // spotless:on

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    final Class<? extends Fact> type;
    public final String paragraph;
    public final String template;

    FindingCode(Class<? extends Fact> type, String paragraph, String template) {
        this.type = type;
        this.paragraph = paragraph;
        this.template = template;
    }

    static FindingCode of(Fact fact) {
        return Stream.of(values())
                .filter(code -> code.type.isInstance(fact))
                .findFirst()
                .orElseThrow();
    }

    /** Those of the values that its sentence has. */
    public Set<String> names() {
        return PLACEHOLDER
                .matcher(template)
                .results()
                .map(name -> name.group(1))
                .collect(Collectors.toSet());
    }

    public String sentence(Map<String, String> values) {
        return PLACEHOLDER.matcher(template).replaceAll(name -> Matcher.quoteReplacement(values.get(name.group(1))));
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
