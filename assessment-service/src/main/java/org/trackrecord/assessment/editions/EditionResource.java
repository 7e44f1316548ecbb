package org.trackrecord.assessment.editions;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.Bodies;
import org.trackrecord.web.Costly;
import org.trackrecord.web.Etags;
import org.trackrecord.web.ListPage;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;
import org.trackrecord.web.pages.Pdf;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

@Path("/api/editions")
@Tag(name = "Editions")
public class EditionResource {

    private static final String ZIP = "application/zip";

    private final Editions editions;

    private final EditionIssuer issuer;
    private final Caller caller;

    EditionResource(Editions editions, EditionIssuer issuer, Caller caller) {
        this.issuer = issuer;
        this.editions = editions;

        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listEditions", summary = "Every version of every edition, in the order of their issue")
    public ListPage<Editions.EditionVersion> list(@BeanParam AsOfParams when, UriInfo request) {
        return ListPage.of(
                editions.all(when).stream().map(Editions.EditionVersion::of).toList(), request);
    }

    @POST
    @Path("{year}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "issueEdition", summary = "Issue a year's results as they now stand", description = """
            A year can have 50 versions, and a reissue needs its reason. A binding set's edition gets 409 while a result \
            rests on a value that is not adopted, also through step 3.""")
    @RequestBody(ref = "EditionRequest")
    public RestResponse<Editions.EditionFile> issue(
            String year,
            @RestQuery @Nullable String set,
            @RestQuery @Nullable String minPosition,
            @RestQuery @Nullable String expect,
            @BeanParam Preconditions conditions,
            InputStream body) {
        int assessed = Params.year(year);
        Long expected = Params.optionalNumber("expect", expect).orElse(null);
        EditionIssuer.Issue asked = Bodies.checked(body).read(EditionIssuer.Issue.class);
        String id = editions.setToIssue(set, assessed, minPosition);
        Editions.EditionFile file =
                issuer.issue(id, assessed, new EditionIssuer.Request(asked, expected, conditions), caller.author());
        return conditions.dryRun() ? RestResponse.ok(file) : answer(file);
    }

    @GET
    @Path("{year}")
    @Operation(
            operationId = "readEdition",
            summary = "An edition's results as they were issued, and what has changed since",
            description = """
            Each result in `changedSince` has its last 20 `causes`.""")
    public RestResponse<Editions.EditionFile> read(
            String year,
            @RestQuery @Nullable String set,
            @RestQuery @Nullable String version,
            @BeanParam AsOfParams when) {
        return answer(editions.read(find(year, set, version, when), when));
    }

    @GET
    @Path("{year}/report.pdf")
    @Costly
    @Operation(operationId = "downloadEdition", summary = "An edition's report as it was issued, byte for byte")
    @APIResponse(description = "The report", content = @Content(mediaType = Pdf.MEDIA_TYPE))
    public Response report(
            String year,
            @RestQuery @Nullable String set,
            @RestQuery @Nullable String version,
            @BeanParam AsOfParams when) {
        CaseBook.Issued issued = find(year, set, version, when);
        return Pdf.download(editions.report(issued), fileName(issued.edition()) + ".pdf");
    }

    @GET
    @Path("{year}/site.zip")
    @Operation(
            operationId = "downloadSite",
            summary = "An edition as a static site that any web server can host, with its PDF and its CSV",
            description = """
            It holds no query, statement or user's name.""")
    @APIResponse(description = "The site", content = @Content(mediaType = ZIP))
    public Response site(
            String year,
            @RestQuery @Nullable String set,
            @RestQuery @Nullable String version,
            @BeanParam AsOfParams when) {
        CaseBook.Issued issued = find(year, set, version, when);
        return Attachment.of(editions.site(issued), ZIP, fileName(issued.edition()) + ".zip");
    }

    private static String fileName(Edition edition) {
        return "edition-%d-set-%s-version-%d".formatted(edition.year(), edition.set(), edition.version());
    }

    private CaseBook.Issued find(String year, @Nullable String set, @Nullable String version, AsOfParams when) {
        int assessed = Params.year(year);
        return editions.find(editions.setOf(set, assessed, when), assessed, version, when);
    }

    private static RestResponse<Editions.EditionFile> answer(Editions.EditionFile file) {
        return Etags.live(file, file.edition().version());
    }
}
