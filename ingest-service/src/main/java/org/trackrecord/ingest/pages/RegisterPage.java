package org.trackrecord.ingest.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.ingest.accidents.AccidentFilter;
import org.trackrecord.ingest.ledger.LedgerStore;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Params;

/** A state's register of significant accidents, the latest first, and the ways to add to it. */
@Path("/reporting/{state}/accidents")
public class RegisterPage {
    private static final int ROWS = 50;

    /** @param query the filter, for the links to other pages */
    record Register(
            String state,
            boolean mayWrite,
            AccidentFilter filter,
            boolean withdrawn,
            String query,
            List<Integer> years,
            int found,
            int page,
            int pages,
            List<Accident> accidents)
            implements TemplateInstance {}

    private final LedgerStore store;
    private final WriteAccess access;

    RegisterPage(LedgerStore store, WriteAccess access) {
        this.store = store;
        this.access = access;
    }

    @GET
    public TemplateInstance page(
            String state,
            @BeanParam AccidentFilter filter,
            @RestQuery @Nullable String withdrawn,
            @RestQuery @Nullable String page,
            UriInfo request) {
        String code = StateInput.parameter(state);
        boolean gone = Params.flag("withdrawn", withdrawn);
        SortedMap<Integer, List<Accident>> byYear = store.ledger()
                .filed(code, Accident.class)
                .filter(filed -> filed.withdrawn() == gone)
                .map(filed -> (Accident) filed.entry())
                .collect(Collectors.groupingBy(
                        accident -> accident.date().getYear(),
                        () -> new TreeMap<>(Comparator.<Integer>reverseOrder()),
                        Collectors.filtering(filter.wanted(), Collectors.toList())));
        int found = byYear.values().stream().mapToInt(List::size).sum();
        int pages = Math.max(1, (found + ROWS - 1) / ROWS);
        int shown = (int)
                Math.max(1, Math.min(pages, Params.optionalNumber("page", page).orElse(1L)));
        return new Register(
                code,
                access.mayWriteFor(code),
                filter,
                gone,
                Objects.toString(
                        request.getRequestUriBuilder()
                                .replaceQueryParam("page")
                                .build()
                                .getRawQuery(),
                        ""),
                List.copyOf(byYear.keySet()),
                found,
                shown,
                pages,
                // Only the years up to this page are sorted.
                byYear.values().stream()
                        .flatMap(year -> year.stream()
                                .sorted(Comparator.comparing(Accident::date).reversed()))
                        .skip((shown - 1L) * ROWS)
                        .limit(ROWS)
                        .toList());
    }
}
