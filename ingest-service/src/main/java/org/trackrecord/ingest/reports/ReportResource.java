package org.trackrecord.ingest.reports;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.CountedYear;
import org.trackrecord.ingest.ledger.FilingWarnings;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.ingest.ledger.Receipt;
import org.trackrecord.ingest.ledger.RecordComparison;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.StoresNothing;
import org.trackrecord.web.signin.Roles;

@Path("/api/reports")
@Tag(name = "Reports")
public class ReportResource {
    /**
     * @param partYear it was filed before its year ended, and no result uses it
     * @param differsFromAccidents only for a year whose list of accidents is complete: empty while the two agree
     */
    public record StoredReport(
            String state,
            int year,
            Source source,
            int revision,
            boolean partYear,
            Map<Figure, Double> figures,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<CountedYear.Difference> differsFromAccidents) {
        static StoredReport of(Report report, Ledger ledger) {
            boolean counted = report.source() == Source.CSI && ledger.hasAllAccidents(report.state(), report.year());
            return new StoredReport(
                    report.state(),
                    report.year(),
                    report.source(),
                    ledger.revision(report),
                    ledger.isPartYear(report),
                    report.figures(),
                    counted
                            ? CountedYear.of(ledger, report.state(), report.year())
                                    .differences()
                            : null);
        }
    }

    /** A withdrawal has no figures. */
    public record ReportRevision(
            @JsonUnwrapped LedgerStore.Stamp stamp,
            @Nullable Map<Figure, Double> figures) {}

    /** @param farFromRecord those of the warnings that set a changed figure beside the state's other years */
    public record ReportCheck(List<Fault> warnings, List<Fault> farFromRecord) {}

    private final LedgerStore store;
    private final Clock clock;
    private final WriteAccess access;

    ReportResource(LedgerStore store, Clock clock, WriteAccess access) {
        this.store = store;
        this.clock = clock;
        this.access = access;
    }

    /** The source that a request names: {@code csi} unless it says otherwise. */
    public static Source source(@Nullable String text) {
        return Params.optionalChoice("source", text, Source.class).orElse(Source.CSI);
    }

    @GET
    @Operation(operationId = "listReports", summary = "List reports")
    public ListPage<StoredReport> list(@BeanParam ReportFilter filter, UriInfo request) {
        Ledger ledger = store.ledger();
        return ListPage.of(
                filter.select(ledger).stream()
                        .map(report -> StoredReport.of(report, ledger))
                        .toList(),
                request);
    }

    @GET
    @Path("{state}/{year}")
    @Operation(operationId = "readReport", summary = "Read a report")
    public RestResponse<StoredReport> read(String state, String year, @RestQuery @Nullable String source) {
        Report named = named(state, year, source);
        Ledger ledger = store.ledger();
        StoredReport stored = StoredReport.of(
                ledger.report(named.state(), named.year(), named.source())
                        .orElseThrow(() -> LedgerStore.notOnRecord(named.key())),
                ledger);
        return stored.differsFromAccidents() == null
                ? Etags.ok(stored, stored.revision())
                : Etags.live(stored, stored.revision());
    }

    @GET
    @Path("{state}/{year}/history")
    @Operation(operationId = "listReportHistory", summary = "Every revision of a report, with who wrote it and when")
    public ListPage<ReportRevision> history(
            String state, String year, @RestQuery @Nullable String source, UriInfo request) {
        return store.history(
                named(state, year, source),
                request,
                (stamp, entry) -> new ReportRevision(stamp, stamp.withdrawn() ? null : ((Report) entry).figures()));
    }

    @PUT
    @Path("{state}/{year}")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(operationId = "fileReport", summary = "Replace a report. A figure left out is missing, not zero")
    @RequestBody(ref = "Figures")
    public RestResponse<Receipt> write(
            String state,
            String year,
            @RestQuery @Nullable String source,
            @BeanParam Preconditions conditions,
            InputStream body) {
        Report report = given(named(state, year, source), body);
        return store.file(report.key(), conditions, ledger -> report).response();
    }

    @POST
    @StoresNothing
    @Path("{state}/{year}/checks")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(
            operationId = "checkReport",
            summary = "The warnings that filing these figures would give. Nothing is stored")
    @RequestBody(ref = "Figures")
    public ReportCheck check(String state, String year, @RestQuery @Nullable String source, InputStream body) {
        Report report = given(named(state, year, source), body);
        Ledger ledger = store.ledger();
        Map<Figure, Double> changed = new EnumMap<>(report.figures());
        ledger.report(report.state(), report.year(), report.source())
                .ifPresent(filed -> changed.entrySet().removeAll(filed.figures().entrySet()));
        return new ReportCheck(
                FilingWarnings.of(report, ledger, ledger.plus(List.of(report)), clock),
                RecordComparison.of(new Report(report.state(), report.year(), report.source(), changed), ledger));
    }

    @DELETE
    @Path("{state}/{year}")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(operationId = "withdrawReport", summary = "Withdraw a report. Its history stays")
    public RestResponse<Receipt> withdraw(
            String state, String year, @RestQuery @Nullable String source, @BeanParam Preconditions conditions) {
        Report named = named(state, year, source);
        access.mustWriteFor(named.state());
        return store.withdraw(named, conditions).response();
    }

    private Report given(Report named, InputStream body) {
        access.mustWriteFor(named.state());
        JsonBody input = Bodies.checked(body);
        FigureRules.faultInYear(named.year(), clock)
                .ifPresent(fault -> input.faults().add("year", fault));
        Supplier<Map<Figure, Double>> onRecord = () -> store.ledger()
                .report(named.state(), named.year(), named.source())
                .map(Report::figures)
                .orElse(Map.of());
        Map<Figure, Double> figures = FigureRules.read(input, onRecord);
        if (figures.isEmpty() && input.faults().count() == 0) {
            input.faults().add("figures", Message.of("no-figure"));
        }
        input.faults().check();
        return new Report(named.state(), named.year(), named.source(), figures);
    }

    private static Report named(String state, String year, @Nullable String source) {
        return new Report(StateInput.parameter(state), Params.year(year), source(source), Map.of());
    }
}
