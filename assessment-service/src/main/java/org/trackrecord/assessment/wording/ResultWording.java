package org.trackrecord.assessment.wording;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.EnforcementAction;
import org.trackrecord.assessment.method.Firmness;
import org.trackrecord.assessment.method.ProvisionalReason;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.Target;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.PoissonBaseline;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.States;
import org.trackrecord.web.pages.Formats;

/** The method's terms in plain words, as in {@code {say:category(value)}}. */
@TemplateExtension(namespace = "say")
public final class ResultWording {
    public static String category(Category category) {
        return switch (category) {
            case PASSENGERS -> "Passengers";
            case EMPLOYEES -> "Employees";
            case LEVEL_CROSSING_USERS -> "Level-crossing users";
            case OTHERS -> "Others";
            case UNAUTHORISED -> "Unauthorised persons";
            case SOCIETY -> "Society as a whole";
        };
    }

    public static String state(String code) {
        return States.name(code);
    }

    public static String figures(List<Figure> figures) {
        return figures.stream().map(Figure::words).collect(Collectors.joining(", "));
    }

    public static String source(Source source) {
        return source == Source.EUROSTAT ? "Eurostat" : "Safety indicators";
    }

    public static String tone(Classification classification) {
        return switch (classification) {
            case ACCEPTABLE -> "good";
            case POSSIBLE_DETERIORATION -> "warn";
            case PROBABLE_DETERIORATION -> "bad";
            case NOT_ASSESSABLE -> "none";
        };
    }

    /** The shape that app.css gives the class's badge. */
    public static String symbol(Classification classification) {
        return switch (classification) {
            case ACCEPTABLE -> "●";
            case POSSIBLE_DETERIORATION -> "▲";
            case PROBABLE_DETERIORATION -> "■";
            case NOT_ASSESSABLE -> "○";
        };
    }

    /** Such as "Hungary, employees". */
    public static String stateAndCategory(String state, Category category) {
        return States.name(state) + ", " + category(category).toLowerCase(Locale.ROOT);
    }

    /** A class in the room of a table's cell. */
    public static String brief(Classification classification) {
        return Formats.words(classification).replace(" deterioration", "");
    }

    public static String provisional(ProvisionalReason reason) {
        return switch (reason) {
            case ACCIDENT_DETAILS_MISSING -> "Accidents that are not on record might change step 2.";
            case OTHER_MEASURE_MISSING -> "The category's other measure lacks figures, and might pass.";
            case HISTORY_INCOMPLETE -> "One of the two years before could not be assessed, so step 3 counts as passed.";
            case ACCIDENT_COUNTS_MISSING ->
                "An accident count or train-km is missing, so step 4 might make it a probable deterioration.";
        };
    }

    public static String baseline(PoissonBaseline baseline) {
        return switch (baseline) {
            case WINDOW -> "the window's earlier years";
            case PREVIOUS_YEAR -> "the year before";
            case BASE_YEARS -> "the base years";
        };
    }

    /** The marks that the key under the annual report's table explains. */
    public static String footnoteMarks(Result result) {
        Firmness firmness = result.firmness();
        boolean computed =
                result.measures().stream().anyMatch(measure -> measure.targetBasis() == Target.Basis.COMPUTED);
        return (result.provisional().isEmpty() ? "" : "*")
                + (firmness == null || firmness.firm() ? "" : "†")
                + (computed ? "°" : "");
    }

    /** Such as "adopted NRV". */
    public static String target(Result.MeasureResult measure) {
        String kind = measure.targetKind() == Target.Kind.INTERIM
                ? "interim value"
                : measure.targetKind().name();
        return measure.targetBasis() == Target.Basis.ADOPTED
                ? "adopted " + kind
                : kind + ", resting on computed values";
    }

    public static String action(EnforcementAction action) {
        return switch (action) {
            case EXPLAIN_CAUSES -> "Explain the likely causes";
            case ENHANCEMENT_PLAN -> "Give a safety enhancement plan, if appropriate";
        };
    }
}
