package org.trackrecord.crossing.requests;

import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.study.Outlook;
import org.trackrecord.crossing.study.Prices;
import org.trackrecord.input.JsonInput;

/** Reads a study's prices and assumptions, and the same assumptions as parameters of a request. */
public final class OutlookReader {

    private static final int MAX_TRIALS = 100_000;

    /** Trials times crossings: a few seconds of one processor. */
    private static final long MAX_DRAWS = 20_000_000;

    private static final int USUAL_TRIALS = 10_000;

    /** The largest whole number that JSON carries exactly. */
    private static final long MAX_SEED = (1L << 53) - 1;

    static Outlook read(JsonInput study) {
        JsonInput appraisal = study.field("appraisal").allowOnly(FieldReader.namesOf(Outlook.Economics.class));
        JsonInput uncertainty = study.field("uncertainty").allowOnly(FieldReader.namesOf(Outlook.Trials.class));
        return new Outlook(
                appraisal.node().isEmpty() ? null : economics(appraisal),
                uncertainty.node().isEmpty()
                        ? null
                        : trials(uncertainty, study.node().path("crossings").size()),
                margin(study));
    }

    public static Outlook.Economics economics(JsonInput in) {
        return new Outlook.Economics(
                in.field("valueOfFatality")
                        .required()
                        .number(v -> v >= 0 && v <= 1e10, "from 0 to 10,000,000,000")
                        .orElse(0.0),
                FieldReader.share(in.field("discountRate")).orElse(0.0),
                in.field("years").required().integer(1, 200).orElse(1));
    }

    public static Outlook.Trials trials(JsonInput in, int crossings) {
        int most = (int) Math.min(MAX_TRIALS, MAX_DRAWS / Math.max(1, crossings));
        return new Outlook.Trials(
                in.field("trafficSpread")
                        .required()
                        .number(v -> v >= 0 && v <= 3, "from 0 to 3")
                        .orElse(0.0),
                in.field("seed").whole(-MAX_SEED, MAX_SEED).orElse(1L),
                in.field("trials").integer(1, most).orElse(USUAL_TRIALS));
    }

    public static @Nullable Double margin(JsonInput owner) {
        return owner.field("trafficMargin")
                .number(v -> v >= 0 && v <= 10, "from 0 to 10")
                .orElse(null);
    }

    static @Nullable Prices prices(JsonInput in) {
        in.allowOnly(FieldReader.namesOf(Prices.class));
        if (in.field("slowTrains").present()) {
            in.field("slowedSpeedKmh").required();
        }
        return in.node().isEmpty()
                ? null
                : new Prices(
                        price(in, "keep"),
                        price(in, "close"),
                        price(in, "bridge"),
                        price(in, "mendProfile"),
                        price(in, "clearView"),
                        price(in, "slowApproach"),
                        price(in, "easeQueuing"),
                        price(in, "slowTrains"),
                        FieldReader.speed(in.field("slowedSpeedKmh")));
    }

    /** Six prices may add up to one option's cost. */
    private static @Nullable Long price(JsonInput prices, String treatment) {
        return prices.field(treatment).whole(0, StudyLimits.MAX_COST / 6).orElse(null);
    }
}
