package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.trackrecord.assessment.cases.CaseFile;
import org.trackrecord.assessment.cases.CaseStatus;
import org.trackrecord.assessment.cases.Statement;
import org.trackrecord.assessment.editions.AgencyTask;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.wording.ResultWording;
import org.trackrecord.json.Labels;
import org.trackrecord.web.pages.Formats;

/** A case's terms in plain words. */
@TemplateExtension(namespace = "cases")
public final class CaseWording {
    public static String status(CaseStatus status) {
        return switch (status) {
            case OPEN -> "The state has to answer";
            case ANSWERED -> "With the Commission";
            case OPINION_REQUESTED -> "The Agency owes an opinion";
            case SUSPENDED -> "Suspended until figures are reported";
            case CLOSED -> "Closed";
            case WITHDRAWN -> "Withdrawn after a correction";
        };
    }

    /** What a submission wrote, from the keys of its entries. */
    public static String subjects(List<String> subjects) {
        String first = subjects.stream().limit(3).map(CaseWording::subject).collect(Collectors.joining(", "));
        return subjects.size() > 3 ? first + " and more" : first;
    }

    private static String subject(String key) {
        return key.replaceFirst("^reports/(\\w+)/(\\d+)/(\\w+)$", "the report of $1 for $2 ($3)")
                .replaceFirst("^accidents/(\\w+)/(.+)$", "the accident $2 of $1")
                .replaceFirst("^accident-declarations/(\\w+)/(.+)$", "the declaration of $1 for $2")
                .replaceFirst("^reference-sets/", "the reference set ");
    }

    public static String heading(CaseFile.Item item) {
        return Labels.find(Statement.class, item.kind())
                .map(CaseWording::statement)
                .orElseGet(() -> Formats.words(item.kind())
                        + (item.edition() == null ? "" : " by version %d of the edition".formatted(item.edition())));
    }

    public static String statement(Statement statement) {
        return switch (statement) {
            case EXPLANATION -> "Explanation of the causes";
            case PLAN -> "Safety enhancement plan";
            case NO_PLAN -> "Why no plan is appropriate";
            case OPINION_REQUEST -> "Question to the Agency";
            case OPINION -> "Technical opinion";
            case CLOSURE -> "The Commission's conclusion";
        };
    }

    public static String button(Statement statement) {
        return switch (statement) {
            case EXPLANATION -> "Send the explanation";
            case PLAN -> "Send the plan";
            case NO_PLAN -> "Send the reason";
            case OPINION_REQUEST -> "Ask for an opinion";
            case OPINION -> "Give the opinion";
            case CLOSURE -> "Close the case";
        };
    }

    /** A task that is about a case. */
    public static String task(AgencyTask task) {
        String[] id = Objects.requireNonNull(task.caseId()).split("-", 3);
        String about = ResultWording.stateAndCategory(
                        id[1], Labels.find(Category.class, id[2]).orElseThrow()) + ", " + id[0];
        return (task.kind() == AgencyTask.Kind.OPINION
                        ? "Give the opinion that the Commission has asked for: "
                        : "Decide on a reissue, since a correction has changed a class:  ")
                + about;
    }
}
