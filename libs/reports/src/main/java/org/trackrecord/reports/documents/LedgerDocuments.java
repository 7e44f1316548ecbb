package org.trackrecord.reports.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.view.DocumentType;
import org.trackrecord.eventstore.view.InCollection;
import org.trackrecord.json.Flattened;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.RememberedHeadings;
import org.trackrecord.reports.Report;

/** The latest revision of each report, accident, declaration and reference set. A withdrawn one stays, for its revision's number. */
public final class LedgerDocuments {
    @InCollection("reports")
    public record ReportDocument(
            @Flattened Report report, int revision, boolean withdrawn, Ledger.@Nullable Filing filed) {}

    @InCollection("accidents")
    public record AccidentDocument(
            @Flattened Accident accident, int revision, boolean withdrawn, Ledger.@Nullable Filing filed) {}

    @InCollection("accident_declarations")
    public record DeclarationDocument(
            @Flattened AccidentDeclaration declaration,
            int revision,
            boolean withdrawn,
            Ledger.@Nullable Filing filed) {}

    @InCollection("reference_sets")
    public record SetDocument(@Flattened ReferenceSet set, int revision, Ledger.@Nullable Filing filed) {}

    @InCollection("headings")
    public record HeadingsDocument(
            @Flattened RememberedHeadings remembered, int revision, Ledger.@Nullable Filing filed) {}

    private LedgerDocuments() {}

    /** @param derived what else a service stores of a ledger */
    public static List<DocumentType<Ledger, ?, ?>> with(List<DocumentType<Ledger, ?, ?>> derived) {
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
        types.add(new DocumentType<>(
                HeadingsDocument.class,
                List.of(),
                entries(RememberedHeadings.class),
                (ledger, f) -> new HeadingsDocument((RememberedHeadings) f.entry(), f.revision(), f.filing())));
        types.addAll(derived);
        return types;
    }

    private static Function<Ledger, Map<String, Ledger.Filed>> entries(Class<? extends LedgerEntry> kind) {
        return ledger -> ledger.all()
                .filter(filed -> kind.isInstance(filed.entry()))
                .collect(Collectors.toMap(filed -> filed.entry().key(), filed -> filed));
    }
}
