package org.trackrecord.assessment.downloads;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessment;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.TargetsMethod;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.ReferenceSet;

/** What a document is about: one year under one set, at one position of the log. */
public record DocumentScope(
        Assessor assessor,
        ReferenceSet set,
        int year,
        @Nullable String notice) {
    /** Under the set that a request names, or else the year's binding one. */
    public static DocumentScope of(Assessor assessor, @Nullable String set, int year, @Nullable String notice) {
        ReferenceSet judge = Requested.setFor(assessor, set, year);
        if (!assessor.years(judge).contains(year)) {
            throw Refusal.notFound(
                    Message.of("year-not-assessed").with("set", judge.id()).with("year", year));
        }
        return new DocumentScope(assessor, judge, year, notice);
    }

    public long position() {
        return assessor.ledger().position();
    }

    public int revision() {
        return assessor.ledger().revision(set);
    }

    public String method() {
        return TargetsMethod.NAME + ", version " + TargetsMethod.VERSION + " of the method";
    }

    public List<Assessment> assessments() {
        return assessor.assessments(set, year);
    }

    String fileName(String extension) {
        return "assessment-%d-set-%s-position-%d.%s".formatted(year, set.id(), position(), extension);
    }
}
