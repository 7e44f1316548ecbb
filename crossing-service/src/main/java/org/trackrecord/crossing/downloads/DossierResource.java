package org.trackrecord.crossing.downloads;

import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Appraisal;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.method.Uncertainty;
import org.trackrecord.crossing.optimiser.SearchLimits;
import org.trackrecord.crossing.optimiser.StayingOpen;
import org.trackrecord.crossing.pages.Language;
import org.trackrecord.crossing.pages.StudyView;
import org.trackrecord.crossing.pages.StudyViewLoader;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Outlook;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.Params;
import org.trackrecord.web.pages.Pdf;
import org.trackrecord.web.signin.Roles;

/** What an engineer hands over: the dossier, the sheet of a crossing, and the results workbook. */
@Path("/api/studies/{id}")
@RolesAllowed({Roles.ENGINEER, Roles.VALIDATOR})
@Tag(name = "Studies")
public class DossierResource {
    /** The appraisal and the uncertainty are there if the study states their assumptions. */
    record StudyDossier(
            StudyView view,
            Language lang,
            @Nullable Appraisal appraisal,
            @Nullable Uncertainty uncertainty,
            @Nullable StayingOpen conditions,
            List<CrossingSheet> sheets,
            int mostSheets)
            implements TemplateInstance {}

    record OneSheet(StudyView view, Language lang, CrossingSheet sheet) implements TemplateInstance {}

    /** A PDF is laid out whole in memory. */
    private static final int MOST_SHEETS = 200;

    private static final Duration TIME_FOR_CONDITIONS = Duration.ofSeconds(5);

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
        Language language = language(lang);
        return views.render(
                id,
                view -> Pdf.download(Pdf.of(language.apply(dossier(view, language))), id + "-" + language + ".pdf"));
    }

    @GET
    @Path("crossings/{crossing}/sheet.pdf")
    @Operation(
            operationId = "downloadCrossingSheet",
            summary = "One crossing before and after, with its options and why one was chosen",
            description = """
                    Each option is rated with the rest of the plan unchanged.""")
    @APIResponse(description = "The sheet", content = @Content(mediaType = Pdf.MEDIA_TYPE))
    public Response sheet(String id, String crossing, @RestQuery @Nullable String lang) {
        Language language = language(lang);
        return views.render(id, view -> {
            Crossing found = view.study().crossings().stream()
                    .filter(one -> one.id().equals(crossing))
                    .findFirst()
                    .orElseThrow(
                            () -> Refusal.notFound(Message.of("not-a-crossing").quoting("id", crossing)));
            CrossingSheet sheet = CrossingSheet.of(
                            view, found.site().staysOpen() ? conditions(view.study()) : null, crossing::equals)
                    .get(0);
            return Pdf.download(
                    Pdf.of(language.apply(new OneSheet(view, language, sheet))),
                    id + "-" + crossing.replaceAll("[^A-Za-z0-9._-]", "_") + "-" + language + ".pdf");
        });
    }

    @GET
    @Path("results.xlsx")
    @Operation(
            operationId = "downloadStudyWorkbook",
            summary = "The study's results and its programme of works, in live formulas",
            description = """
                    Each formula's result is stored for previews, unless the workbook has over 200,000 cells. That \
                    takes over 13,000 diversions.""")
    @APIResponse(description = "The workbook", content = @Content(mediaType = Attachment.XLSX))
    public Response workbook(String id, @RestQuery @Nullable String lang) {
        Language language = language(lang);
        return views.render(
                id,
                view -> Attachment.of(
                        new ResultsWorkbook(view, language).bytes(),
                        Attachment.XLSX,
                        id + "-results-" + language + ".xlsx"));
    }

    private static Language language(@Nullable String lang) {
        return Params.optionalChoice("lang", lang, Language.class).orElse(Language.EN);
    }

    private @Nullable StayingOpen conditions(Study study) {
        double margin = study.outlook().marginOrNone();
        return StayingOpen.appliesTo(study)
                ? workload.optimising(study, () -> StayingOpen.of(study, margin, SearchLimits.of(TIME_FOR_CONDITIONS)))
                : null;
    }

    private StudyDossier dossier(StudyView view, Language language) {
        Study study = view.study();
        StayingOpen conditions = conditions(study);
        Outlook.Economics economics = study.outlook().appraisal();
        Outlook.Trials trials = study.outlook().uncertainty();
        return new StudyDossier(
                view,
                language,
                economics == null ? null : Appraisal.of(study, economics),
                trials == null ? null : workload.optimising(study, () -> Uncertainty.of(TreatedLine.of(study), trials)),
                conditions,
                CrossingSheet.of(view, conditions, any -> study.crossings().size() <= MOST_SHEETS),
                MOST_SHEETS);
    }
}
