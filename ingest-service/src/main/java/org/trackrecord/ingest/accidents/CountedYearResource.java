package org.trackrecord.ingest.accidents;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.time.Clock;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.trackrecord.ingest.ledger.CountedYear;
import org.trackrecord.ingest.ledger.FilingWarnings;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.ingest.ledger.Receipt;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Etags;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.signin.Roles;

@Path("/api/reports/{state}/{year}/from-accidents")
@Tag(name = "Reports")
public class CountedYearResource {
    /** @param differences the figures that were otherwise in the report */
    public record CountReceipt(
            @JsonUnwrapped Receipt receipt,
            int accidents,
            Map<Figure, Double> figures,
            List<CountedYear.Difference> differences) {}

    private final LedgerStore store;
    private final Clock clock;
    private final WriteAccess access;

    CountedYearResource(LedgerStore store, Clock clock, WriteAccess access) {
        this.store = store;
        this.clock = clock;
        this.access = access;
    }

    @POST
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY})
    @Operation(
            operationId = "fileReportFromAccidents",
            summary = "Say that a year's accidents on record are all its significant accidents",
            description =
                    "Sets the csi report's casualties and accident counts from them, leaves its traffic, and declares the year for step 2.")
    @RequestBody(ref = "Nothing")
    public RestResponse<CountReceipt> write(
            String state, String year, @BeanParam Preconditions conditions, InputStream body) {
        String code = StateInput.parameter(state);
        int counted = Params.year(year);
        access.mustWriteFor(code);
        JsonBody input = Bodies.checked(body);
        FigureRules.faultInYear(counted, clock).ifPresent(input.field("year")::fault);
        if (counted == Year.now(clock).getValue()) {
            input.field("year").fault(Message.of("year-not-over").with("year", counted));
        }
        input.faults().check();
        var outcome = store.fileAll(
                "counts/" + code,
                conditions,
                ledger -> decide(CountedYear.of(ledger, code, counted), ledger, conditions));
        Ledger before = outcome.before();
        CountedYear result = CountedYear.of(before, code, counted);
        Report report = result.report();
        boolean revised = !conditions.dryRun() && !before.holds(report, clock);
        Receipt receipt = new Receipt(
                before.revision(report) + (revised ? 1 : 0),
                outcome.position(),
                !outcome.changes().isEmpty(),
                FilingWarnings.of(report, before, before.plus(List.of(report)), clock));
        return Etags.ok(
                new CountReceipt(receipt, result.accidents().size(), report.figures(), result.differences()),
                receipt.revision());
    }

    private List<LedgerEntry> decide(CountedYear year, Ledger ledger, Preconditions conditions) {
        List<Fault> faults = year.faults();
        if (!faults.isEmpty()) {
            throw Refusal.invalid(Message.of("cannot-be-counted").with("year", year.year()))
                    .with(faults);
        }
        Report report = year.report();
        String note = ledger.filed(AccidentDeclaration.keyOf(year.state(), year.year(), year.year()))
                .map(filed -> ((AccidentDeclaration) filed.entry()).note())
                .orElse(null);
        List<LedgerEntry> changed = Stream.<LedgerEntry>of(
                        report, new AccidentDeclaration(year.state(), year.year(), year.year(), note, true))
                .filter(entry -> !ledger.holds(entry, clock))
                .toList();
        if (!changed.isEmpty()) {
            conditions.check(ledger.revision(report), !year.reported().isEmpty());
        }
        return changed;
    }
}
