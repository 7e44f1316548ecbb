package org.trackrecord.ingest.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.ledger.CountedYear;
import org.trackrecord.ingest.ledger.FilingWarnings;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.ingest.reports.ReportResource;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;

/** The form for one year, and every revision of it. Results link to {@code #revision-N}. */
@Path("/reporting/{state}/{year}")
public class ReportPage {
    /** A revision's figures, beside those of the one before it. */
    public record Version(LedgerStore.Stamp stamp, Map<Figure, Double> figures, Map<Figure, Double> before) {
        public List<Figure> listed() {
            return FigureWording.all().stream()
                    .filter(figure -> figures.containsKey(figure) || before.containsKey(figure))
                    .toList();
        }

        public boolean changed(Figure figure) {
            return !before.isEmpty() && !Objects.equals(figures.get(figure), before.get(figure));
        }
    }

    record YearlyReport(
            Report report,
            int revision,
            boolean onRecord,
            boolean partYear,
            boolean mayWrite,
            @Nullable CountedYear counted,
            boolean allAccidents,
            List<Fault> warnings,
            List<Report> earlier,
            List<Version> history,
            @Nullable String later)
            implements TemplateInstance {}

    private static final int EARLIER_YEARS = 3;

    private final LedgerStore store;
    private final WriteAccess access;
    private final Clock clock;

    ReportPage(LedgerStore store, WriteAccess access, Clock clock) {
        this.clock = clock;
        this.store = store;
        this.access = access;
    }

    @GET
    public TemplateInstance page(String state, String year, @RestQuery @Nullable String source, UriInfo request) {
        Report blank =
                new Report(StateInput.parameter(state), Params.year(year), ReportResource.source(source), Map.of());
        FigureRules.faultInYear(blank.year(), clock).ifPresent(fault -> {
            throw Refusal.badParameter("year", fault);
        });
        Ledger ledger = store.ledger();
        Optional<Report> report = ledger.report(blank.state(), blank.year(), blank.source());
        List<Version> history = new ArrayList<>();
        String later = null;
        if (ledger.revision(blank) > 0) {
            ListPage<Version> page = store.history(
                    blank,
                    request,
                    (stamp, entry) ->
                            new Version(stamp, stamp.withdrawn() ? Map.of() : ((Report) entry).figures(), Map.of()));
            for (Version next : page.items()) {
                history.add(
                        0,
                        new Version(
                                next.stamp(),
                                next.figures(),
                                history.isEmpty() ? Map.of() : history.get(0).figures()));
            }
            later = page.next();
        }
        return new YearlyReport(
                ledger.filed(blank)
                        .filter(filed -> !filed.withdrawn() || access.mayWriteFor(blank.state()))
                        .map(filed -> (Report) filed.entry())
                        .orElse(blank),
                ledger.revision(blank),
                report.isPresent(),
                ledger.isPartYear(blank),
                access.mayWriteFor(blank.state()),
                blank.source() == Source.CSI && blank.year() < Year.now(clock).getValue()
                        ? CountedYear.of(ledger, blank.state(), blank.year())
                        : null,
                ledger.hasAllAccidents(blank.state(), blank.year()),
                report.map(current -> FilingWarnings.of(current, ledger, ledger, clock))
                        .orElse(List.of()),
                earlier(ledger, blank),
                history,
                later);
    }

    /** The latest years before a report, the oldest first. Each is from the report's own source, or else from the other. */
    private static List<Report> earlier(Ledger ledger, Report report) {
        TreeMap<Integer, Report> byYear = new TreeMap<>();
        ledger.wholeYears(report.state()).stream()
                .filter(other -> other.year() < report.year())
                .forEach(other ->
                        byYear.merge(other.year(), other, (one, two) -> one.source() == report.source() ? one : two));
        return byYear.values().stream()
                .skip(Math.max(0, byYear.size() - EARLIER_YEARS))
                .toList();
    }
}
