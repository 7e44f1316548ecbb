package org.trackrecord.crossing.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Appraisal;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.method.Uncertainty;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.crossing.study.Outlook;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.web.Params;
import org.trackrecord.web.pages.Pdf;
import org.trackrecord.web.signin.Roles;

/** A study as a PDF. */
@Path("/api/studies/{id}")
@RolesAllowed({Roles.ENGINEER, Roles.VALIDATOR})
@Tag(name = "Studies")
public class DossierResource {
    /** The appraisal and the uncertainty are there if the study states their assumptions. */
    record StudyDossier(
            StudyView view,
            Language lang,
            @Nullable Appraisal appraisal,
            @Nullable Uncertainty uncertainty) implements TemplateInstance {}

    private final StudyViewLoader views;
    private final WorkloadLimiter workload;

    DossierResource(StudyViewLoader views, WorkloadLimiter workload) {
        this.workload = workload;
        this.views = views;
    }

    @GET
    @Path("report.pdf")
    @Operation(
            operationId = "downloadDossier",
            summary = "The dossier of a study, for its validator and the public inquiry")
    @APIResponse(description = "The dossier", content = @Content(mediaType = Pdf.MEDIA_TYPE))
    public Response dossier(String id, @RestQuery @Nullable String lang) {
        Language language = Params.optionalChoice("lang", lang, Language.class).orElse(Language.EN);
        return views.render(
                id,
                view -> Pdf.download(Pdf.of(language.apply(dossier(view, language))), id + "-" + language + ".pdf"));
    }

    private StudyDossier dossier(StudyView view, Language language) {
        Study study = view.study();
        Outlook.Economics economics = study.outlook().appraisal();
        Outlook.Trials trials = study.outlook().uncertainty();
        return new StudyDossier(
                view,
                language,
                economics == null ? null : Appraisal.of(study, economics),
                trials == null
                        ? null
                        : workload.optimising(study, () -> Uncertainty.of(TreatedLine.of(study), trials)));
    }
}
