package org.trackrecord.crossing.method;

import java.lang.reflect.RecordComponent;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.input.Message;
import org.trackrecord.json.Labels;

/** Every reason, warning and obstacle, with its paragraph. The message bundles have its sentence. */
public enum FindingCode {
    // spotless:off
    // Why a crossing is not acceptable, or a line does not comply.
    RISK_TOO_HIGH(Fact.RiskTooHigh.class, "annex 1, 1.2"),
    ACCIDENT_RECORD(Fact.TooManyAccidents.class, "annex 1, 3.1"),
    MOMENT_OF_CONCERN(Fact.MomentOfConcern.class, "annex 1, 3.1"),
    DIVERSION_OUTSIDE_MODEL(Fact.DiversionOutsideModel.class, "annex 2, 1.1"),
    DIVERSION_ONTO_CLOSED(Fact.DiversionOntoClosed.class, "annex 1, 3.1"),
    LINE_RISK_TOO_HIGH(Fact.LineRiskTooHigh.class, "annex 1, 3.4"),

    // Warnings.
    TRAINS_RAISED(Fact.TrainsRaised.class, "annex 1, 2"),
    FORECAST_YEAR_MISSING(Fact.ForecastYearMissing.class, "annex 1, 2"),
    ACCIDENT_RECORD_MISSING(Fact.AccidentRecordMissing.class, "annex 1, 3.1"),
    BETWEEN_LIMITS(Fact.BetweenLimits.class, "section 3"),
    LIMIT_RAISED(Fact.LimitRaised.class, "annex 1, 1.1"),
    SCORE_NOT_OFFERED(Fact.ScoreNotOffered.class, "annex 2, 1.2"),
    SCORE_IGNORED(Fact.ScoreIgnored.class, "annex 2, 1.2"),
    FAMILY_CHANGED(Fact.FamilyChanged.class, "annex 2, 1.1"),
    FIELD_TOO_BUSY(Fact.FieldTooBusy.class, "annex 2, 2.3"),
    MOMENT_NOT_FITTED(Fact.MomentNotFitted.class, "annex 2, 2.5.1.1"),

    // What stands in the way of validation.
    NOT_COMPLIANT(Fact.NotCompliant.class, "annex 1, 3.4"),
    PLAN_INCOMPLETE(Fact.PlanIncomplete.class, "annex 1, 3"),
    OBSERVED_BASIS(Fact.ObservedBasis.class, "annex 1, 2"),
    SCOPE_MISSING(Fact.ScopeMissing.class, "section 2"),
    OUT_OF_SCOPE(Fact.OutOfScope.class, "section 2"),
    TRAM_TRAIN(Fact.TramTrain.class, "section 2"),
    CLOSURE_NOT_CONSIDERED(Fact.ClosureNotConsidered.class, "section 1"),
    VALIDATING_BODY_MISSING(Fact.ValidatingBodyMissing.class, "section 2"),
    EQUIPMENT_MISSING(Fact.EquipmentMissing.class, "annex 1, 3.3"),

    // Why the optimiser has no plan.
    NO_ACCEPTABLE_OPTION(Fact.NoAcceptableOption.class, "annex 1, 3.2"),
    DIVERSION_NOT_TAKEN(Fact.DiversionNotTaken.class, "annex 1, 3.1"),
    DIVERSIONS_CONFLICT(Fact.DiversionsConflict.class, "annex 1, 3.1"),
    LOWEST_RISK_TOO_HIGH(Fact.LowestRiskTooHigh.class, "annex 1, 3.4"),
    NO_PLAN_UNDER_LIMIT(Fact.NoPlanUnderLimit.class, "annex 1, 3.4"),
    BUDGET_TOO_SMALL(Fact.BudgetTooSmall.class, "annex 1, 3"),
    SEARCH_STOPPED(Fact.SearchStopped.class, "annex 1, 3"),

    // More that stands in the way of validation. Programs may rely on the order of the codes above.
    FAMILY_CHANGE_UNJUSTIFIED(Fact.FamilyChangeUnjustified.class, "annex 2, 1.1"),
    VEHICLES_UNACCOUNTED(Fact.VehiclesUnaccounted.class, "annex 2, 1.1"),

    // What else the guide asks for.
    DIAGNOSIS_MISSING(Fact.DiagnosisMissing.class, "annex 2, 1.1"),
    UNUSED_KEPT(Fact.UnusedKept.class, "annex 1, 3.1"),
    PRIVATE_KEPT(Fact.PrivateKept.class, "annex 1, 3.1"),
    PRIVATE_WITHOUT_AGREEMENT(Fact.PrivateWithoutAgreement.class, "annex 1, 3.1"),
    LAND_CUT_OFF(Fact.LandCutOff.class, "annex 1, 3.1"),
    CAMPAIGN_MISSING(Fact.CampaignMissing.class, "annex 1, 4"),
    COMMITMENT_MISSING(Fact.CommitmentMissing.class, "annex 1, 4"),

    // A further reason, two obstacles to validation, and a warning.
    MUST_STAY_OPEN(Fact.MustStayOpen.class, "annex 1, 3.1"),
    CLOSURE_UNACCOUNTED(Fact.ClosureUnaccounted.class, "annex 3, 1"),
    TREATMENT_OUTDATED(Fact.TreatmentOutdated.class, "annex 3"),
    UNUSED_WITH_TRAFFIC(Fact.UnusedWithTraffic.class, "annex 1, 3.1"),
    REMARK_OPEN(Fact.RemarkOpen.class, "section 2");
    // spotless:on

    final Class<? extends Fact> type;
    public final String paragraph;

    FindingCode(Class<? extends Fact> type, String paragraph) {
        this.type = type;
        this.paragraph = paragraph;
    }

    static FindingCode of(Fact fact) {
        return Stream.of(values())
                .filter(code -> code.type.isInstance(fact))
                .findFirst()
                .orElseThrow();
    }

    /** Its sentence, with the name of each value in braces. */
    public Message template() {
        return new Message(
                toString(),
                Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getName)
                        .collect(Collectors.toMap(name -> name, name -> "{" + name + "}")));
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
