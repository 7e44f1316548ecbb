package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.cases.Query;
import org.trackrecord.assessment.mail.MailResource;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.obligations.Completeness;
import org.trackrecord.assessment.queries.Asking;
import org.trackrecord.assessment.queries.Queries;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.results.Requested;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.States;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.Params;
import org.trackrecord.web.signin.Roles;

/** The Agency's chase list, its queries with their forms, and each role's mail addresses. */
@Path("/")
public class QueryPages {
    private static final int DAYS_TO_ANSWER = 21;

    record Chase(int year, ReferenceSet set, List<Completeness> lacking, List<Completeness> complete)
            implements TemplateInstance {}

    /** @param asked what a link to the page has filled in */
    record AllQueries(
            List<Query> queries,
            List<String> states,
            List<Category> categories,
            Asking.Question asked,
            LocalDate today,
            @Nullable String own)
            implements TemplateInstance {}

    record MailSettings(MailResource.StoredAddresses mail, String addresses) implements TemplateInstance {}

    private final AssessorProvider assessors;
    private final Queries queries;
    private final MailResource mail;
    private final WriteAccess access;
    private final Clock clock;

    QueryPages(AssessorProvider assessors, Queries queries, MailResource mail, WriteAccess access, Clock clock) {
        this.assessors = assessors;
        this.queries = queries;
        this.mail = mail;
        this.access = access;
        this.clock = clock;
    }

    @GET
    @Path("completeness")
    public TemplateInstance chase(@RestQuery @Nullable String year, @RestQuery @Nullable String set) {
        int assessed = Params.optionalYear(year).orElse(Edition.nextYear(LocalDate.now(clock)));
        Assessor assessor = assessors.now(null);
        ReferenceSet judge = Requested.setFor(assessor, set, assessed);
        List<Completeness> all = Completeness.of(assessor, judge, assessed);
        return new Chase(
                assessed,
                judge,
                all.stream().filter(state -> state.blocks() > 0).toList(),
                all.stream().filter(state -> state.blocks() == 0).toList());
    }

    @GET
    @Path("queries")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY, Roles.COMMISSION})
    public TemplateInstance queries(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String year,
            @RestQuery @Nullable String category,
            @RestQuery @Nullable String text) {
        LocalDate today = LocalDate.now(clock);
        Asking.Question asked = new Asking.Question(
                StateInput.optionalParameter(state).orElse(""),
                Params.optional(text).orElse(""),
                today.plusDays(DAYS_TO_ANSWER),
                Params.optionalYear(year).orElse(null),
                Params.optionalChoice("category", category, Category.class).orElse(null),
                null);
        return new AllQueries(
                queries.readable(),
                States.BY_NAME,
                List.of(Category.values()),
                asked,
                today,
                access.state().filter(access::speaksFor).orElse(null));
    }

    @GET
    @Path("mail")
    @RolesAllowed({Roles.AUTHORITY, Roles.AGENCY, Roles.COMMISSION})
    public TemplateInstance mail() {
        MailResource.StoredAddresses stored = mail.read().getEntity();
        return new MailSettings(stored, String.join("\n", stored.stored().addresses()));
    }

    @TemplateExtension
    static String draftAddress(Query query) {
        return Objects.requireNonNull(query.draft())
                .replaceFirst("drafts/(.+)/(\\d+)/(\\d+)", "/api/editions/$2/drafts/$3/report.pdf?set=$1");
    }
}
