package org.trackrecord.assessment.obligations;

import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Case;
import org.trackrecord.assessment.editions.AgencyTask;
import org.trackrecord.assessment.wording.ResultWording;

/**
 * Something that a state, the Agency or the Commission has to do, as mail and calendars tell it.
 *
 * @param id the same for as long as it is the same thing to do
 * @param page where it is done
 */
public record Duty(String id, String description, @Nullable LocalDate due, String page) {
    public static Duty of(String state, Obligation owed) {
        String page = owed.queryId() != null
                ? "/queries#" + owed.queryId()
                : owed.action() != null ? "/cases/" + owed.caseId() : "/states/" + state;
        // The accidents that are wanted change with each one that is filed, so those go by their category alone.
        Object years = owed.kind().equals("accident-details")
                ? null
                : owed.years().stream().findFirst().orElse(null);
        String description = owed.kind().equals("figures")
                ? "Report for %d: %s".formatted(owed.years().get(0), ResultWording.figures(owed.figures()))
                : owed.description();
        return new Duty(
                id(state, owed.kind(), owed.caseId(), owed.action(), owed.category(), years, owed.queryId()),
                description,
                owed.due(),
                page);
    }

    public static Duty of(AgencyTask task) {
        return new Duty(
                id("agency", task.kind(), task.year(), task.caseId()),
                task.description(),
                task.due(),
                task.kind() == AgencyTask.Kind.OPINION ? "/cases/" + task.caseId() : "/editions/" + task.year());
    }

    /** For the Commission, once the state has answered. */
    public static Duty toDecide(Case known) {
        return new Duty(
                id("commission", known.id()),
                "Close the case %s, or ask the Agency for an opinion".formatted(known.id()),
                null,
                "/cases/" + known.id());
    }

    private static String id(@Nullable Object... parts) {
        return Stream.of(parts).filter(Objects::nonNull).map(String::valueOf).collect(Collectors.joining("/"));
    }
}
