package org.trackrecord.assessment.obligations;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Query;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Moment;

/** All that a state owes. */
@Singleton
public class Obligations {
    private final AssessorProvider assessors;
    private final CaseStore cases;
    private final Clock clock;

    Obligations(AssessorProvider assessors, CaseStore cases, Clock clock) {
        this.assessors = assessors;
        this.cases = cases;
        this.clock = clock;
    }

    /** The next report goes by today's date, so a list of the past leaves it out. */
    public List<Obligation> of(String state, AsOfParams when) {
        Assessor assessor = assessors.at(when);
        Optional<Moment> asOf = when.moment();
        Predicate<Query.@Nullable Step> happened = step -> step != null
                && asOf.map(moment -> moment.includes(step.position(), step.at()))
                        .orElse(true);
        List<Obligation> owed = new ArrayList<>(Obligation.of(state, assessor, cases.all(when)));
        cases.book()
                .all(Query.class)
                .filter(query -> query.state().equals(state)
                        && happened.test(query.question())
                        && !happened.test(query.answer())
                        && !happened.test(query.withdrawal()))
                .forEach(query -> owed.add(Obligation.of(query)));
        if (asOf.isEmpty()) {
            owed.add(Obligation.of(ReportDeadline.next(assessor.ledger(), state, LocalDate.now(clock))));
        }
        return owed;
    }
}
