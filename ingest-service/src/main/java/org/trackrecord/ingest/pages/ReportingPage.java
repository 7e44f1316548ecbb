package org.trackrecord.ingest.pages;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Year;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.CountedYear;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.States;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** One state's reports and accidents, or the states that have any; and the import of a file. */
@Path("/reporting")
public class ReportingPage {
    public record StateRow(String code, int reports, int firstYear, int lastYear, int accidents) {}

    public record ReportRow(Report report, int revision, boolean partYear, boolean disagrees) {
        public List<Figure> headline() {
            return List.of(
                    Figure.TOTAL_KILLED, Figure.TOTAL_SERIOUSLY_INJURED, Figure.SIGNIFICANT_ACCIDENTS, Figure.TRAIN_KM);
        }
    }

    public record DeclarationRow(AccidentDeclaration declaration, int revision, boolean withdrawn) {}

    public record StateRecords(
            String state,
            boolean mayWrite,
            List<ReportRow> reports,
            int accidents,
            List<DeclarationRow> declarations,
            int lastYear) {}

    record Reporting(
            List<String> codes, String chosen, @Nullable StateRecords records, List<StateRow> states, boolean mayImport)
            implements TemplateInstance {}

    private final LedgerStore store;
    private final Caller caller;
    private final WriteAccess access;
    private final Clock clock;

    ReportingPage(LedgerStore store, Caller caller, WriteAccess access, Clock clock) {
        this.clock = clock;
        this.store = store;
        this.caller = caller;
        this.access = access;
    }

    /** With no {@code state} an authority gets its own. {@code all} lists the states. */
    @GET
    public TemplateInstance page(@RestQuery @Nullable String state) {
        Ledger ledger = store.ledger();

        String chosen = "all".equals(state)
                ? ""
                : StateInput.optionalParameter(state).or(access::state).orElse("");
        if (!chosen.isEmpty()) {
            return new Reporting(
                    States.BY_NAME, chosen, records(ledger, chosen), List.of(), access.mayWriteFor(chosen));
        }
        List<StateRow> states = States.BY_NAME.stream()
                .filter(ledger.states()::contains)
                .map(code -> row(ledger, code))
                .toList();
        return new Reporting(States.BY_NAME, chosen, null, states, caller.has(Roles.AGENCY));
    }

    private StateRecords records(Ledger ledger, String state) {
        return new StateRecords(
                state,
                access.mayWriteFor(state),
                ledger.reports(state).stream()
                        .sorted(Comparator.comparing(Report::year).reversed())
                        .map(report -> new ReportRow(
                                report,
                                ledger.revision(report),
                                ledger.isPartYear(report),
                                !CountedYear.disagreements(report, ledger).isEmpty()))
                        .toList(),
                ledger.accidents(state).size(),
                ledger.filed(state, AccidentDeclaration.class)
                        .map(filed -> new DeclarationRow(
                                (AccidentDeclaration) filed.entry(), filed.revision(), filed.withdrawn()))
                        .toList(),
                Year.now(clock).getValue() - 1);
    }

    private static StateRow row(Ledger ledger, String code) {
        var years = ledger.reports(code).stream().mapToInt(Report::year).summaryStatistics();
        return new StateRow(
                code,
                (int) years.getCount(),
                years.getMin(),
                years.getMax(),
                ledger.accidents(code).size());
    }

    @TemplateExtension(namespace = "fmt", matchName = "state", priority = 6)
    static String stateName(String code) {
        return States.name(code);
    }
}
