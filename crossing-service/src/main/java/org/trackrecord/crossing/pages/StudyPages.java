package org.trackrecord.crossing.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.history.WorkInProgress;
import org.trackrecord.crossing.workflow.Studies;
import org.trackrecord.crossing.workflow.WorkInProgressStore;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Labels;
import org.trackrecord.web.Params;
import org.trackrecord.web.pages.PageFrame;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** The list of studies, and one study. Results are rendered here; the editor's scripts write through the API. */
@Path("/studies")
@RolesAllowed({Roles.ENGINEER, Roles.VALIDATOR})
public class StudyPages {

    /**
     * @param failing the ids of the open lines that no longer comply
     * @param drafts the caller's own
     */
    record StudyList(
            List<StudyState> studies,
            List<StudyState> toDo,
            Set<String> failing,
            List<WorkInProgress> drafts,
            Language lang,
            boolean engineer)
            implements TemplateInstance {}

    /**
     * What the editor's scripts start from.
     *
     * @param user tells apart the work that people leave in one browser
     */
    public record Editing(String user, boolean hasDraft) {}

    record NewStudy(String id, Editing editing, Language lang) implements TemplateInstance {}

    record StudyPage(StudyView view, Editing editing, Language lang, boolean engineer, boolean validator)
            implements TemplateInstance {}

    private final Studies studies;
    private final WorkInProgressStore drafts;
    private final StudyViewLoader views;
    private final Caller caller;
    private final PageFrame frame;

    StudyPages(Studies studies, WorkInProgressStore drafts, StudyViewLoader views, Caller caller, PageFrame frame) {
        this.studies = studies;
        this.drafts = drafts;
        this.views = views;
        this.caller = caller;
        this.frame = frame;
    }

    /** With {@code new}, the editor for a study of that id, which is not stored yet. Someone who has {@code begun} it may find that a
     * colleague has saved it meanwhile.
     */
    @GET
    @Produces("text/html")
    public String list(@RestQuery("new") @Nullable String newId, @RestQuery @Nullable String begun) {
        boolean engineer = caller.has(Roles.ENGINEER);
        Language language = language();
        List<StudyState> all = studies.all();
        Set<String> ids = all.stream().map(StudyState::id).collect(Collectors.toSet());
        if (newId == null || !engineer) {
            Set<String> failing = all.stream()
                    .filter(study ->
                            Boolean.FALSE.equals(studies.overview(study).compliantAsObserved()))
                    .map(StudyState::id)
                    .collect(Collectors.toSet());
            List<StudyState> toDo = all.stream()
                    .filter(study -> waitsForCaller(study) || (engineer && failing.contains(study.id())))
                    .toList();
            return language.apply(new StudyList(
                            all, toDo, failing, engineer ? drafts.of(caller.id()) : List.of(), language, engineer))
                    .render();
        }
        if (ids.contains(newId) && begun != null) {
            return study(newId);
        }
        if (ids.contains(newId)) {
            throw Refusal.conflict(Message.of("study-id-taken").with("id", newId));
        }
        return language.apply(new NewStudy(Params.id(newId), editing(newId), language))
                .render();
    }

    @GET
    @Path("{id}")
    @Produces("text/html")
    public String study(String id) {
        boolean engineer = caller.has(Roles.ENGINEER);
        boolean validator = caller.has(Roles.VALIDATOR);
        Language language = language();
        return views.render(
                id,
                view -> language.apply(new StudyPage(view, editing(id), language, engineer, validator))
                        .render());
    }

    private boolean waitsForCaller(StudyState study) {
        return switch (study.status()) {
            case SUBMITTED -> caller.has(Roles.VALIDATOR) && !study.authors().contains(caller.id());
            case DRAFT, RETURNED, VALIDATED -> caller.has(Roles.ENGINEER);
            case IN_SERVICE ->
                caller.has(Roles.ENGINEER) && study.observations().isEmpty();
        };
    }

    private Editing editing(String id) {
        return new Editing(caller.id(), drafts.latest(id, caller.id()).exists());
    }

    private Language language() {
        frame.rememberLanguage();
        return Labels.find(Language.class, frame.language()).orElseThrow();
    }
}
