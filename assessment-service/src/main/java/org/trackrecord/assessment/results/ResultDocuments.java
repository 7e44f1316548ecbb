package org.trackrecord.assessment.results;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Result;
import org.trackrecord.assessment.method.ResultKey;
import org.trackrecord.eventstore.view.DocumentType;
import org.trackrecord.eventstore.view.InCollection;
import org.trackrecord.json.Flattened;
import org.trackrecord.reports.Ledger;

/** The current results, for people who query the database. The API works its own out afresh, so none is ever stale. */
public final class ResultDocuments {
    @InCollection("results")
    public record ResultDocument(@Flattened Result result, boolean binding) {}

    /** Equal for as long as its result cannot have changed. */
    private record Source(ResultKey key, long since) {}

    private Assessor assessor = Assessor.of(Ledger.EMPTY);
    private Map<String, Source> sources = Map.of();
    private long changes;

    private ResultDocuments() {}

    public static DocumentType<Ledger, ?, ?> type() {
        ResultDocuments results = new ResultDocuments();
        return new DocumentType<>(
                ResultDocument.class,
                List.of("set year state category", "state year", "classification year"),
                results::sources,
                results::document);
    }

    private synchronized Map<String, Source> sources(Ledger ledger) {
        if (!ledger.equals(assessor.ledger())) {
            Assessor next = assessor.next(ledger);
            Set<ResultKey> changed = new HashSet<>(next.possiblyChangedSince(assessor));
            Map<String, Source> now = new LinkedHashMap<>();
            changes++;
            for (ResultKey key : next.keys()) {
                Source fresh = new Source(key, changes);
                now.put(key.path(), changed.contains(key) ? fresh : sources.getOrDefault(key.path(), fresh));
            }
            assessor = next;
            sources = now;
        }
        return sources;
    }

    private synchronized ResultDocument document(Ledger ledger, Source source) {
        sources(ledger);
        return new ResultDocument(
                assessor.assess(source.key()).orElseThrow().result(), assessor.isBinding(source.key()));
    }
}
