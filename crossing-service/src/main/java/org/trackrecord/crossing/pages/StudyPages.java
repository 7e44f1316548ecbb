package org.trackrecord.crossing.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.Draft;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.workflow.Drafts;
import org.trackrecord.crossing.workflow.Studies;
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

    /** @param drafts those of studies that are not stored yet */
    record StudyList(
            List<StudyState> studies, List<StudyState> toDo, List<Draft> drafts, Language lang, boolean engineer)
            implements TemplateInstance {}

    /**
     * What the editor's scripts start from.
     *
     * @param user tells apart the work that people leave in one browser
     */
    public record Editing(String user, int draftRevision, boolean hasDraft) {}

    record NewStudy(String id, Editing editing, Language lang) implements TemplateInstance {}

    record StudyPage(StudyView view, Editing editing, Language lang, boolean engineer, boolean validator)
            implements TemplateInstance {}

    private final Studies studies;
    private final Drafts drafts;
    private final StudyViewLoader views;
    private final Caller caller;
    private final PageFrame frame;

    StudyPages(Studies studies, Drafts drafts, StudyViewLoader views, Caller caller, PageFrame frame) {
        this.studies = studies;
        this.drafts = drafts;
        this.views = views;
        this.caller = caller;
        this.frame = frame;
    }

    /** With {@code new}, the editor for a study of that id, which is not stored yet. */
    @GET
    public TemplateInstance list(@RestQuery("new") @Nullable String newId) {
        boolean engineer = caller.has(Roles.ENGINEER);
        Language language = language();
        List<StudyState> all = studies.all();
        Set<String> ids = all.stream().map(StudyState::id).collect(Collectors.toSet());
        if (newId == null || !engineer) {
            List<Draft> begun = drafts.all().stream()
                    .filter(draft -> engineer && !ids.contains(draft.id()))
                    .toList();
            return language.apply(
                    new StudyList(all, all.stream().filter(this::waitsForCaller).toList(), begun, language, engineer));
        }
        if (ids.contains(newId)) {
            throw Refusal.conflict(
                    "There is already a study called " + newId + ". Go back and choose another short name.");
        }
        return language.apply(new NewStudy(Params.id(newId), editing(newId), language));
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
        Optional<Draft> draft = drafts.latest(id);
        return new Editing(
                caller.id(),
                draft.map(Draft::revision).orElse(0),
                draft.filter(Draft::exists).isPresent());
    }

    private Language language() {
        frame.rememberLanguage();
        return Labels.find(Language.class, frame.language()).orElseThrow();
    }
}
