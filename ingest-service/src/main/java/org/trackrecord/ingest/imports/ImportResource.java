package org.trackrecord.ingest.imports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.Confirmation;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.events.LedgerEvent;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.tabular.TableFile;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.Upload;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

@Path("/api/imports")
@Tag(name = "Reports")
public class ImportResource {
    private final LedgerStore store;
    private final Caller caller;
    private final Clock clock;
    private final WriteAccess access;

    ImportResource(LedgerStore store, Caller caller, Clock clock, WriteAccess access) {
        this.store = store;
        this.caller = caller;
        this.clock = clock;
        this.access = access;
    }

    @POST
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(
            operationId = "importFigures",
            summary = "Merge the figures of a file into the reports, all or nothing",
            description = "The file is the raw body, under any content type, or the one file of a multipart form.")
    @RequestBody(ref = "File")
    public ImportResult importFile(
            @RestQuery @Nullable String source,
            @RestQuery @Nullable String indicator,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String expect,
            @BeanParam Upload upload,
            @BeanParam Preconditions conditions,
            InputStream body) {
        ImportOptions options = new ImportOptions(
                Params.optionalChoice("source", source, Source.class).orElse(null),
                Params.optionalChoice("indicator", indicator, Figure.class).orElse(null),
                StateInput.optionalParameter(state).orElse(null),
                caller.has(Roles.AGENCY) ? null : access.state().orElse(null),
                clock);
        return upload.read(body, tables -> merge(read(tables, options), expect, conditions));
    }

    private ImportResult merge(FigureFile file, @Nullable String expect, Preconditions conditions) {
        var outcome = store.submit("imports", conditions, ledger -> {
            ImportMerge merge = ImportMerge.of(file.reports(), ledger, clock);
            check(conditions, merge);
            List<Report> changed = merge.changed();
            if (!conditions.dryRun() && !changed.isEmpty()) {
                Confirmation.check(expect, merge.changes(), file.notes());
            }
            return changed.stream()
                    .map(report -> LedgerStore.change(ledger, new LedgerEvent.ReportFiled(report)))
                    .toList();
        });
        return answer(
                file, ImportMerge.of(file.reports(), outcome.before(), clock), outcome.position(), conditions.dryRun());
    }

    private static void check(Preconditions conditions, ImportMerge merge) {
        if (!conditions.onlyCreates()) {
            return;
        }
        List<Fault> existing = merge.changed().stream()
                .filter(report -> merge.before()
                        .report(report.state(), report.year(), report.source())
                        .isPresent())
                .map(report -> Fault.inField(report.key(), Message.of("would-change")))
                .toList();
        if (!existing.isEmpty()) {
            throw Refusal.stale(Message.of("would-change-record")).with(existing);
        }
    }

    private FigureFile read(TableFile tables, ImportOptions options) {
        FigureFile file = FigureFile.read(tables, options);
        access.mustWriteForAll(
                file.reports().stream().map(Report::state).distinct().toList());
        return file;
    }

    private static ImportResult answer(FigureFile file, ImportMerge merge, long position, boolean dry) {
        merge.warn(file.notes());
        return new ImportResult(
                position,
                file.reports().size(),
                merge.changed().size(),
                file.notes().warnings(),
                file.notes().contradictions(),
                dry,
                file.recognised(),
                file.notes().leftOut(),
                dry ? merge.changes() : null,
                dry ? Confirmation.fingerprint(merge.changes(), file.notes()) : null);
    }
}
