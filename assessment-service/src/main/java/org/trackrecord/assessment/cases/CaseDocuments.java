package org.trackrecord.assessment.cases;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.assessment.method.EnforcementAction;
import org.trackrecord.eventstore.view.DocumentType;
import org.trackrecord.eventstore.view.InCollection;
import org.trackrecord.eventstore.view.ReadModel;
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;

/** Where each case stands, the steps of its file, the editions that were issued, and the entries beside them. */
public final class CaseDocuments implements ReadModel<CaseBook> {
    private static final List<Class<? extends Entry>> ENTRIES =
            List.of(Query.class, Draft.class, Commentary.class, MailAddresses.class, MailSent.class);

    @InCollection("cases")
    public record CaseDocument(
            @Flattened CaseId caseId,
            CaseStatus status,
            Classification classification,
            List<EnforcementAction> actions,
            List<EnforcementAction> owed,
            int revision) {}

    /** It has a finding, a statement or what an edition reported. Steps stand apart from their case, since a document's size is limited. */
    @InCollection("case_steps")
    public record StepDocument(
            String caseId,
            int revision,
            @Flattened Author by,
            Instant at,
            CaseEvent.@Nullable Found finding,
            CaseEvent.@Nullable Stated statement,
            CaseEvent.@Nullable Reported reported) {

        static StepDocument of(Case known, int revision) {
            Case.Step step = known.history().get(revision - 1);
            return new StepDocument(
                    known.id().toString(),
                    revision,
                    step.by(),
                    step.at(),
                    step.event() instanceof CaseEvent.Found found ? found : null,
                    step.event() instanceof CaseEvent.Stated stated ? stated : null,
                    step.event() instanceof CaseEvent.Reported reported ? reported : null);
        }
    }

    @Override
    public List<DocumentType<CaseBook, ?, ?>> types() {
        List<DocumentType<CaseBook, ?, ?>> types = new ArrayList<>(List.of(
                new DocumentType<>(
                        CaseDocument.class,
                        List.of("state year", "status"),
                        CaseBook::cases,
                        (book, c) -> new CaseDocument(
                                c.id(), c.status(), c.classification(), c.actions(), c.owed(), c.revision())),
                new DocumentType<>(
                        StepDocument.class, List.of("caseId revision"), CaseDocuments::steps, (book, step) -> step),
                new DocumentType<>(
                        CaseBook.Issued.class, List.of("year"), CaseDocuments::editions, (book, issued) -> issued)));
        ENTRIES.forEach(kind -> types.add(entries(kind)));
        return types;
    }

    private static <T extends Entry> DocumentType<CaseBook, T, T> entries(Class<T> kind) {
        return new DocumentType<>(
                kind,
                List.of(),
                book -> book.all(kind).collect(Collectors.toMap(Entry::key, entry -> entry)),
                (book, entry) -> entry);
    }

    private static Map<String, CaseBook.Issued> editions(CaseBook book) {
        return book.editions().stream()
                .collect(Collectors.toMap(
                        issued ->
                                issued.edition().key() + "/" + issued.edition().version(),
                        issued -> issued));
    }

    private static Map<String, StepDocument> steps(CaseBook book) {
        return book.cases().values().stream()
                .flatMap(known -> IntStream.rangeClosed(1, known.revision()).mapToObj(n -> StepDocument.of(known, n)))
                .collect(Collectors.toMap(step -> step.caseId() + "/" + step.revision(), step -> step));
    }
}
