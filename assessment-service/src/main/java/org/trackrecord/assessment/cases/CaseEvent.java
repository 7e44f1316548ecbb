package org.trackrecord.assessment.cases;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Classification;

/** A step of a case: what the method found, what the Agency reported, and what people did about it (article 5). */
public sealed interface CaseEvent {
    CaseId caseId();

    /**
     * The position in the log of reports: the cause of a finding, or what the author of a statement had before them.
     */
    long position();

    /**
     * The binding result of a case changed its class or whether it lacks figures, or a deterioration opened one.
     *
     * @param set null where the method's first version found that no binding set judged the year any more
     * @param suspends whether the result lacks figures. Null in the first release's events, where that withdrew a case
     * @param subjects what the submission wrote. Null in the first release's events, and empty if the method changed
     * @param methodVersion null for the first, whose findings follow {@link FirstCaseRules}
     */
    record Found(
            CaseId caseId,
            long position,
            @Nullable String set,
            Classification classification,
            @Nullable Boolean suspends,
            @Nullable List<String> subjects,
            @Nullable Integer methodVersion)
            implements CaseEvent, CaseLogEvent {
        /** Findings and statements count their revisions apart, so that the publisher never loses a race to a person. */
        public String subject() {
            return "findings/" + caseId;
        }

        public Found causedBy(List<String> written) {
            return new Found(caseId, position, set, classification, suspends, written, methodVersion);
        }

        boolean lacksFigures() {
            return Boolean.TRUE.equals(suspends);
        }

        public boolean deteriorates() {
            return classification.deteriorates();
        }
    }

    /**
     * Something that a person put on the file.
     *
     * @param revision the case's revision that its author saw
     */
    record Stated(CaseId caseId, long position, int revision, Statement statement, String text)
            implements CaseEvent, CaseLogEvent {
        static String subjectOf(CaseId id) {
            return "cases/" + id;
        }

        String subject() {
            return subjectOf(caseId);
        }
    }

    /**
     * What an edition said of the case. It is no event of its own: the fold takes it from the {@link EditionIssued}.
     *
     * @param lacksFigures null for an edition of the method's first version, which follows {@link FirstCaseRules}
     */
    record Reported(
            CaseId caseId,
            long position,
            String set,
            int version,
            Classification classification,
            @Nullable Boolean lacksFigures)
            implements CaseEvent {
        /** The later of the two results. A year that no set judges any more gets no findings, but can be reissued. */
        Found laterThan(Found found) {
            boolean differs = classification != found.classification()
                    || Boolean.TRUE.equals(lacksFigures) != found.lacksFigures();
            return position > found.position() && differs
                    ? new Found(caseId, position, set, classification, lacksFigures, List.of(), found.methodVersion())
                    : found;
        }
    }
}
