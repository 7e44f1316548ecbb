package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseFile;
import org.trackrecord.assessment.cases.CaseStatus;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.editions.AgencyTask;
import org.trackrecord.assessment.editions.Editions;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** What waits for the Agency or the Commission. An authority is sent on to its state. */
@Path("/to-do")
@RolesAllowed({Roles.AUTHORITY, Roles.AGENCY, Roles.COMMISSION})
public class ToDoPage {
    /** @param answered the cases that are with the Commission; {@code pending} are those that wait for somebody else */
    record ToDo(FirstRun firstRun, List<AgencyTask> tasks, List<CaseFile> answered, List<CaseFile> pending)
            implements TemplateInstance {}

    private static final Set<CaseStatus> PENDING =
            Set.of(CaseStatus.OPEN, CaseStatus.OPINION_REQUESTED, CaseStatus.SUSPENDED);

    private final AssessorProvider assessors;
    private final DefaultSelection defaults;
    private final CaseStore cases;
    private final Editions editions;
    private final Caller caller;
    private final WriteAccess access;

    ToDoPage(
            AssessorProvider assessors,
            DefaultSelection defaults,
            CaseStore cases,
            Editions editions,
            Caller caller,
            WriteAccess access) {
        this.access = access;
        this.assessors = assessors;
        this.defaults = defaults;
        this.cases = cases;
        this.editions = editions;
        this.caller = caller;
    }

    @GET
    public Response page(@RestQuery @Nullable String minPosition) {
        if (!caller.has(Roles.AGENCY) && !caller.has(Roles.COMMISSION)) {
            String home = access.state().map(state -> "/states/" + state).orElse("/");
            return Response.status(Response.Status.SEE_OTHER)
                    .header("Location", home)
                    .build();
        }
        AsOfParams now = new AsOfParams();
        now.minPosition = minPosition;
        Assessor assessor = assessors.at(now);
        List<CaseFile> files =
                cases
                        .files(now, known -> known.status() == CaseStatus.ANSWERED || PENDING.contains(known.status()))
                        .stream()
                        .sorted(Comparator.comparingInt(file -> -file.year()))
                        .toList();
        ToDo page = new ToDo(
                FirstRun.of(assessor, defaults),
                editions.tasks(now),
                files.stream()
                        .filter(file -> file.status() == CaseStatus.ANSWERED)
                        .toList(),
                files.stream().filter(file -> PENDING.contains(file.status())).toList());
        // Left to render it, Quarkus would replace the type with one that has no charset.
        return Response.ok(page.render(), "text/html;charset=UTF-8").build();
    }
}
