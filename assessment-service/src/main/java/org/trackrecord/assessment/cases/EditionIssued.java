package org.trackrecord.assessment.cases;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.Result;

/** An edition with all that it said, so that no later method or template can change it. */
public record EditionIssued(
        Edition edition,
        List<Result> items,
        String pdfBase64,
        @Nullable Supplement supplement) implements CaseLogEvent {
    /** A state that it did not assess counts as not assessable. */
    CaseEvent.Reported about(CaseId id) {
        Optional<Result> said = items.stream()
                .filter(result -> CaseId.of(result.key()).equals(id))
                .findFirst();
        return new CaseEvent.Reported(
                id,
                edition.position(),
                edition.set(),
                edition.version(),
                said.map(Result::classification).orElse(Classification.NOT_ASSESSABLE),
                edition.methodVersion() == 1
                        ? null
                        : said.map(Result::lacksFigures).orElse(true));
    }
}
