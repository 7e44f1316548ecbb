package org.trackrecord.crossing.method;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.input.Message;

/** What a {@link Finding} states, with its values. {@link FindingCode} has the code and the paragraph of each. */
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
    record RemarkOpen(int number) implements Fact {}
    // spotless:on

    default Finding at(String crossing) {
        return Finding.of(crossing, this);
    }

    default Finding ofLine() {
        return Finding.of(null, this);
    }

    /** Its code and its values. A number has five digits, and seven from a thousand. */
    default Message what() {
        Message message = Message.of(FindingCode.of(this).toString());
        for (RecordComponent component : getClass().getRecordComponents()) {
            try {
                Object value = component.getAccessor().invoke(this);
                message = message.with(
                        component.getName(),
                        value instanceof Double number
                                ? (Object) BigDecimal.valueOf(number)
                                        .round(new MathContext(number < 1000 ? 5 : 7))
                                        .doubleValue()
                                : value);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return message;
    }
}
