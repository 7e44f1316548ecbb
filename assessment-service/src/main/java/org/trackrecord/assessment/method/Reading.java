package org.trackrecord.assessment.method;

import org.trackrecord.json.Labels;

/** The choices that TrackRecord makes where the Decision is silent. */
public enum Reading {
    PREVAILING_SOURCE(
            "1.1.2",
            "Where the two sources disagree, the one that the reference set names prevails, figure by figure; the Decision settles this for the first set only."),
    PART_YEAR(
            "1.1.1",
            "A report that was filed before its year ended is a part-year, which no result uses until it is filed again after the year's end."),
    SOCIETY_TOTAL(
            "appendix 1",
            "Society's killed and seriously injured are the reported totals; a total that is not reported is the sum of the five groups."),
    ZERO_AVERAGE(
            "2.3.1, 3.3.1", "When every rate is zero the weights are undefined, and the weighted average is zero."),
    PARTIAL_CST("2.2.2", "While a member lacks base-year figures, the computed CST is partial and caps no target."),
    MEMBERS_AWAITING_NRV(
            "2.2.1",
            "A member that only awaits a discretionary NRV counts in the European average, and is passed over for the highest NRV."),
    STEPS_AGAINST_CST("3.1.1 b", "Where the NRV is above the CST, the same four steps run against the CST."),
    TIMETABLE(
            "3.1.1 b",
            "Where such a state has a timetable, the latest interim value in force is the target, kept between the CST and the NRV; before the first, the CST is."),
    TIES(
            "3.2.2, 3.2.3",
            "A value within one part in a billion of its limit equals it, so that rounding does not decide a tie."),
    WORST_ACCIDENT(
            "3.2.3",
            "Accidents rank by their FWSI in the category assessed, the later of two equal ones is taken, and one larger than its year is not used; the worst recent one is excluded only if the yearly figures or the state's declaration show that no accident of the base years can have been as bad."),
    EARLIER_YEARS(
            "3.2.4",
            "The two earlier years are judged afresh on the present figures: by the binding set in force for each, passing over a year with none, or by the set itself if it is not binding."),
    POISSON_BOUND(
            "3.2.5",
            "The expected count is the pooled accident rate of the set's baseline, by default the window's earlier years, times the latest train-km, and the bound is the smallest count whose cumulative Poisson probability reaches the set's confidence; this has not been checked against the Agency's practice."),
    MISSING_COUNTS(
            "3.2.5",
            "While an accident count or train-km is missing, step 4 is neither passed nor failed: the result is not assessable if step 3 passed, and otherwise a possible deterioration, the least that it can be."),
    DECISION_TABLE(
            "appendix 2",
            "Failing one of steps 3 and 4 is a possible deterioration and failing both a probable one; this is inferred from the text and has not been checked against the flowchart.");

    /** A reading as an explanation states it. */
    public record Description(Reading id, String paragraph, String text) {}

    private final String paragraph;
    private final String sentence;

    Reading(String paragraph, String sentence) {
        this.paragraph = paragraph;
        this.sentence = sentence;
    }

    public Description description() {
        return new Description(this, paragraph, sentence);
    }

    @Override
    public String toString() {
        return Labels.of(this);
    }
}
