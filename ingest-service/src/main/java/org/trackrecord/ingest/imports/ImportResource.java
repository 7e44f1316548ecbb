package org.trackrecord.ingest.imports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.time.Clock;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.Importer;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.Upload;
import org.trackrecord.web.signin.Roles;

@Path("/api/imports")
@Tag(name = "Reports")
public class ImportResource {
    private final LedgerStore store;
    private final Importer importer;

    private final Clock clock;
    private final WriteAccess access;

    ImportResource(LedgerStore store, Importer importer, Clock clock, WriteAccess access) {
        this.store = store;
        this.importer = importer;

        this.clock = clock;
        this.access = access;
    }

    @POST
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(
            operationId = "importFigures",
            summary = "Merge the figures of a file into the reports, all or nothing",
            description = "The file is the raw body, under any content type, or the one file of a multipart form.")
    @RequestBody(ref = "FigureFile")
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
                Sender.of(state, access, store.ledger()),
                clock);
        return upload.read(body, tables -> {
            FigureFile file = FigureFile.read(tables, options);
            access.mustWriteForAll(
                    file.reports().stream().map(Report::state).distinct().toList());
            return importer.submit(
                    "imports",
                    conditions,
                    expect,
                    file.notes(),
                    ledger -> ImportMerge.of(file.reports(), ledger, clock),
                    (merge, outcome) -> new ImportResult(
                            outcome,
                            file.reports().size(),
                            merge.changed().size(),
                            file.recognised(),
                            outcome.dryRun() ? merge.changes() : null));
        });
    }
}
