package org.trackrecord.crossing.method;

import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;

/** What a {@link Finding} states, with its values. {@link FindingCode} has the paragraph and the sentence of each. */
public sealed interface Fact {
    // spotless:off
    record RiskTooHigh(double risk, double limit) implements Fact {}
    record TooManyAccidents(int collisions, int barrierBreaks) implements Fact {}
    record MomentOfConcern(double moment) implements Fact {}
    record DiversionOutsideModel(double vehicles, Family family) implements Fact {}
    record DiversionOntoClosed(String to) implements Fact {}
    record LineRiskTooHigh(double risk, double limit) implements Fact {}
    record TrainsRaised(double least, long count) implements Fact {}
    record ForecastYearMissing() implements Fact {}
    record AccidentRecordMissing(long count) implements Fact {}
    record BetweenLimits(double limit) implements Fact {}
    record LimitRaised(double perKm, double guide) implements Fact {}
    record ScoreNotOffered(Family family, int score, Criterion criterion) implements Fact {}
    record ScoreIgnored(Family family, Criterion criterion) implements Fact {}
    record FamilyChanged(String option, Family from, Family to) implements Fact {}
    record FieldTooBusy(double vehicles, double limit) implements Fact {}
    record MomentNotFitted(double moment, double limit) implements Fact {}
    record NotCompliant() implements Fact {}
    record PlanIncomplete(long count, String first) implements Fact {}
    record ObservedBasis() implements Fact {}
    record ScopeMissing() implements Fact {}
    record OutOfScope(double trains, double speed) implements Fact {}
    record TramTrain() implements Fact {}
    record ClosureNotConsidered() implements Fact {}
    record ValidatingBodyMissing() implements Fact {}
    record EquipmentMissing(List<Equipment> items) implements Fact {}
    record NoAcceptableOption() implements Fact {}
    record DiversionNotTaken(String option, String to) implements Fact {}
    record DiversionsConflict(List<String> linked) implements Fact {}
    record LowestRiskTooHigh(double risk, double limit, double excess, List<String> largest) implements Fact {}
    record NoPlanUnderLimit(double limit) implements Fact {}
    record BudgetTooSmall(long budget, long needed) implements Fact {}
    record SearchStopped() implements Fact {}

    record FamilyChangeUnjustified(String option, Family from, Family to) implements Fact {}
    record VehiclesUnaccounted(String option, double vehicles) implements Fact {}

    record DiagnosisMissing(long count, String first) implements Fact {}
    record UnusedKept() implements Fact {}
    record PrivateKept() implements Fact {}
    record PrivateWithoutAgreement() implements Fact {}
    record LandCutOff() implements Fact {}
    record CampaignMissing() implements Fact {}
    record CommitmentMissing() implements Fact {}

    record MustStayOpen(String option) implements Fact {}
    record ClosureUnaccounted(String option, double vehicles) implements Fact {}
    record TreatmentOutdated(String option) implements Fact {}
    record UnusedWithTraffic(double vehicles) implements Fact {}
    // spotless:on

    default Finding at(String crossing) {
        return Finding.of(crossing, this);
    }

    default Finding ofLine() {
        return Finding.of(null, this);
    }

    /** Its values by name, each written by the function. The items of a list are written one by one. */
    default Map<String, String> written(Function<Object, String> writer) {
        Map<String, String> texts = new HashMap<>();
        for (RecordComponent component : getClass().getRecordComponents()) {
            try {
                Object value = component.getAccessor().invoke(this);
                List<?> items = value instanceof List<?> list ? list : List.of(value);
                texts.put(component.getName(), items.stream().map(writer).collect(Collectors.joining(", ")));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return texts;
    }
}
