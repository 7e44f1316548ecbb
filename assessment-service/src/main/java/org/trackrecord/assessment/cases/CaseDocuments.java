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
import org.trackrecord.json.Author;
import org.trackrecord.json.Flattened;

/** Where each case stands, the steps of its file, the editions that were issued, and the entries beside them. */
public final class CaseDocuments {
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

        static StepDocument of(Case.Step step, int revision) {
            return new StepDocument(
                    step.event().caseId().toString(),
                    revision,
                    step.by(),
                    step.at(),
                    step.event() instanceof CaseEvent.Found found ? found : null,
                    step.event() instanceof CaseEvent.Stated stated ? stated : null,
                    step.event() instanceof CaseEvent.Reported reported ? reported : null);
        }
    }

    /** A step never changes, so its document is made once. */
    private record StepNumber(CaseId id, int revision, Instant at) {}

    private CaseDocuments() {}

    public static List<DocumentType<CaseBook, ?, ?>> types(StatementTexts texts) {
        List<DocumentType<CaseBook, ?, ?>> types = new ArrayList<>(List.of(
                new DocumentType<>(
                        CaseDocument.class,
                        List.of("state year", "status"),
                        CaseBook::cases,
                        (book, c) -> new CaseDocument(
                                c.id(), c.status(), c.classification(), c.actions(), c.owed(), c.revision())),
                new DocumentType<>(
                        StepDocument.class,
                        List.of("caseId revision"),
                        CaseDocuments::steps,
                        (book, step) -> StepDocument.of(
                                book.find(step.id())
                                        .orElseThrow()
                                        .steps(step.revision(), step.revision(), texts)
                                        .get(0),
                                step.revision())),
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

    private static Map<String, StepNumber> steps(CaseBook book) {
        return book.cases().values().stream()
                .flatMap(known -> IntStream.rangeClosed(1, known.revision())
                        .mapToObj(n -> new StepNumber(
                                known.id(), n, known.history().get(n - 1).at())))
                .collect(Collectors.toMap(step -> step.id() + "/" + step.revision(), step -> step));
    }
}
