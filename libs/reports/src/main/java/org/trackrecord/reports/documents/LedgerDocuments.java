package org.trackrecord.reports.documents;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.log.Fold;
import org.trackrecord.eventstore.view.DocumentType;
import org.trackrecord.eventstore.view.ReadModel;
import org.trackrecord.eventstore.view.SavedDocuments;
import org.trackrecord.json.Flattened;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.Report;

/** The latest revision of each report, accident, declaration and reference set. A withdrawn one stays, for its revision's number. */
public final class LedgerDocuments implements ReadModel<Ledger> {
    @MongoEntity(collection = "reports")
    public record ReportDocument(
            @Flattened Report report, int revision, boolean withdrawn, Ledger.@Nullable Filing filed) {}

    @MongoEntity(collection = "accidents")
    public record AccidentDocument(
            @Flattened Accident accident, int revision, boolean withdrawn, Ledger.@Nullable Filing filed) {}

    @MongoEntity(collection = "accident_declarations")
    public record DeclarationDocument(
            @Flattened AccidentDeclaration declaration,
            int revision,
            boolean withdrawn,
            Ledger.@Nullable Filing filed) {}

    @MongoEntity(collection = "reference_sets")
    public record SetDocument(@Flattened ReferenceSet set, int revision, Ledger.@Nullable Filing filed) {}

    private final List<DocumentType<Ledger, ?, ?>> derived;

    /** @param derived what else a service stores of a ledger */
    public LedgerDocuments(List<DocumentType<Ledger, ?, ?>> derived) {
        this.derived = derived;
    }

    @Override
    public List<DocumentType<Ledger, ?, ?>> types() {
        List<DocumentType<Ledger, ?, ?>> types = new ArrayList<>();
        types.add(new DocumentType<>(
                ReportDocument.class,
                List.of("state year source", "year"),
                entries(Report.class),
                (ledger, f) -> new ReportDocument((Report) f.entry(), f.revision(), f.withdrawn(), f.filing())));
        types.add(new DocumentType<>(
                AccidentDocument.class,
                List.of("state date"),
                entries(Accident.class),
                (ledger, f) -> new AccidentDocument((Accident) f.entry(), f.revision(), f.withdrawn(), f.filing())));
        types.add(new DocumentType<>(
                SetDocument.class,
                List.of(),
                entries(ReferenceSet.class),
                (ledger, f) -> new SetDocument((ReferenceSet) f.entry(), f.revision(), f.filing())));
        types.add(new DocumentType<>(
                DeclarationDocument.class,
                List.of("state"),
                entries(AccidentDeclaration.class),
                (ledger, f) -> new DeclarationDocument(
                        (AccidentDeclaration) f.entry(), f.revision(), f.withdrawn(), f.filing())));
        types.addAll(derived);
        return types;
    }

    @Override
    public Optional<Fold.Saved<Ledger>> restore(SavedDocuments saved) {
        List<Ledger.Filed> all = new ArrayList<>();
        saved.all(ReportDocument.class)
                .forEach(d -> all.add(new Ledger.Filed(d.report(), d.revision(), d.withdrawn(), d.filed())));
        saved.all(AccidentDocument.class)
                .forEach(d -> all.add(new Ledger.Filed(d.accident(), d.revision(), d.withdrawn(), d.filed())));
        saved.all(DeclarationDocument.class)
                .forEach(d -> all.add(new Ledger.Filed(d.declaration(), d.revision(), d.withdrawn(), d.filed())));
        saved.all(SetDocument.class).forEach(d -> all.add(new Ledger.Filed(d.set(), d.revision(), false, d.filed())));
        return Optional.of(new Fold.Saved<>(
                Ledger.EMPTY.with(saved.position(), all),
                all.stream().collect(Collectors.toMap(filed -> filed.entry().key(), Ledger.Filed::revision))));
    }

    private static Function<Ledger, Map<String, Ledger.Filed>> entries(Class<? extends LedgerEntry> kind) {
        return ledger -> ledger.all()
                .filter(filed -> kind.isInstance(filed.entry()))
                .collect(Collectors.toMap(filed -> filed.entry().key(), filed -> filed));
    }
}
