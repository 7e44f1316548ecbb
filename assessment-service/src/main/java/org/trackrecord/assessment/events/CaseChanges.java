package org.trackrecord.assessment.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseEvent;
import org.trackrecord.assessment.cases.CaseId;
import org.trackrecord.assessment.cases.CaseLogEvent;
import org.trackrecord.assessment.cases.Findings;
import org.trackrecord.assessment.events.Reassessment.Cause;
import org.trackrecord.assessment.results.ResultCauses;
import org.trackrecord.eventstore.log.Event;

/** Decides which findings a submission causes, given those that are already out. The fold says what each does to its case. */
final class CaseChanges {
    private record Last(int findings, CaseEvent.Found found) {}

    private final long resumeAt;
    private final Map<CaseId, Last> last = new HashMap<>();

    /** The cases of years that no set judges. A reissue may move them, so the first result after that is always news. */
    private final Set<CaseId> unjudged = new HashSet<>();

    CaseChanges(CaseBook book) {
        resumeAt = book.position();
        book.cases()
                .values()
                .forEach(known -> last.put(known.id(), new Last(known.count(CaseEvent.Found.class), known.finding())));
    }

    /** The findings about these results, as one submission. */
    List<Event<CaseLogEvent>> after(Reassessment reassessment) {
        Cause cause = reassessment.cause();
        // A backup can hold findings that are ahead of its classification events.
        List<CaseEvent.Found> findings = cause.position() < resumeAt ? List.of() : findings(reassessment);
        List<Event<CaseLogEvent>> events = new ArrayList<>();
        for (CaseEvent.Found found : findings) {
            int revision = last.getOrDefault(found.caseId(), new Last(0, found)).findings();
            last.put(found.caseId(), new Last(revision + 1, found));
            String id = cause.eventId(found.caseId().toString(), revision + 1);
            String submission = events.isEmpty() ? id : events.get(0).submission();
            events.add(new Event<>(
                    id,
                    found.subject(),
                    cause.at(),
                    cause.author(),
                    submission,
                    events.size() + 1,
                    findings.size(),
                    revision,
                    found));
        }
        return events;
    }

    private List<CaseEvent.Found> findings(Reassessment reassessment) {
        List<CaseEvent.Found> findings = new ArrayList<>();
        for (CaseId id : reassessment.results().keySet().stream()
                .map(CaseId::of)
                .distinct()
                .toList()) {
            Last known = last.get(id);
            Optional<CaseEvent.Found> found = Findings.of(id, reassessment.assessor(), reassessment::result);
            if (found.isEmpty() && known != null) {
                unjudged.add(id);
            } else if (found.isPresent()
                    && (unjudged.remove(id) || Findings.isNews(found.get(), known == null ? null : known.found()))) {
                findings.add(found.get()
                        .causedBy(ResultCauses.subjectsFor(
                                id.state(), reassessment.cause().subjects())));
            }
        }
        return findings;
    }
}
