package org.trackrecord.assessment.editions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Case;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseStatus;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.json.Labels;

/**
 * One thing that the Agency has to do.
 *
 * @param year of the assessment
 * @param due for an edition, 31 March of that year (3.1.3)
 * @param caseId for an opinion or a reissue
 */
public record AgencyTask(
        Kind kind,
        String description,
        int year,
        @Nullable LocalDate due,
        boolean overdue,
        @Nullable String caseId) {
    public enum Kind {
        /** A year has no binding edition yet. */
        EDITION,
        /** After a correction, the latest edition is too grave or too favourable. */
        REISSUE,
        OPINION;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    /** What cases wait for comes first. Then the next edition to fall due, and the late ones from the latest back. */
    public static List<AgencyTask> all(
            Assessor assessor, List<Case> cases, List<CaseBook.Issued> editions, LocalDate today) {
        List<AgencyTask> tasks = new ArrayList<>();
        for (Case known : cases) {
            if (known.awaitsOpinion()) {
                tasks.add(about(
                        known,
                        Kind.OPINION,
                        "Give the opinion that the Commission has asked for on the case " + known.id()));
            }
            Classification live = known.finding().classification();
            boolean issued = editions.stream()
                    .anyMatch(each -> each.edition().binding()
                            && each.edition().year() == known.id().year());
            boolean tooGrave =
                    known.reported().isGraverThan(live) && !known.suspended() && known.status() != CaseStatus.CLOSED;
            if (tooGrave || (issued && live.isGraverThan(known.reported()))) {
                tasks.add(about(
                        known,
                        Kind.REISSUE,
                        "Decide on a reissue: after a correction, the result of the case %s is %s than the edition says"
                                .formatted(known.id(), tooGrave ? "milder" : "graver")));
            }
        }
        Set<Integer> years = new TreeSet<>(Comparator.reverseOrder());
        int next = Edition.nextYear(today);
        assessor.bindingSet(next).ifPresent(set -> years.add(next));
        assessor.assessments(assessor::isBinding)
                .filter(assessment -> assessment.result().classification() != Classification.NOT_ASSESSABLE)
                .forEach(assessment -> years.add(assessment.key().year()));
        editions.stream()
                .map(CaseBook.Issued::edition)
                .filter(Edition::binding)
                .forEach(edition -> years.remove(edition.year()));
        for (int year : years) {
            LocalDate due = Edition.dueFor(year);
            String description = "Report the results of %1$d to the Commission by 31 March %1$d".formatted(year);
            tasks.add(new AgencyTask(Kind.EDITION, description, year, due, today.isAfter(due), null));
        }
        return tasks;
    }

    private static AgencyTask about(Case known, Kind kind, String description) {
        return new AgencyTask(
                kind, description, known.id().year(), null, false, known.id().toString());
    }
}
