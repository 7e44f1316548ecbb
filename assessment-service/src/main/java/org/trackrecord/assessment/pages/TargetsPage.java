package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Cst;
import org.trackrecord.assessment.method.Nrv;
import org.trackrecord.assessment.method.ReferenceValues;
import org.trackrecord.assessment.method.Target;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.wording.GapWording;
import org.trackrecord.reports.Measure;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.States;
import org.trackrecord.web.Params;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** A reference set's CSTs, and its NRVs for one measure. The Agency edits them in place. */
@Path("/targets")
public class TargetsPage {
    record SetTargets(
            ReferenceSet set,
            int revision,
            List<ReferenceSet> sets,
            List<Cst> csts,
            Measure measure,
            List<Line> lines,
            List<ReferenceValues.AboveCst> aboveCst,
            List<String> states,
            boolean editable,
            ShownPosition shownAt)
            implements TemplateInstance {}

    /** The target is null while there is no NRV. */
    public record Line(Nrv nrv, boolean member, @Nullable Target target) {
        public String remark() {
            return switch (nrv.status()) {
                case AWAITING_DISCRETIONARY -> "Awaits a discretionary value: more than two base years had no casualty";
                case FIGURES_MISSING -> String.join(" ", GapWording.sentences(nrv.missing()));
                case ADOPTED, COMPUTED ->
                    target != null && target.kind() == Target.Kind.CST ? "Capped by the common target" : "";
            };
        }
    }

    private final AssessorProvider assessors;
    private final DefaultSelection defaults;
    private final Caller caller;

    TargetsPage(AssessorProvider assessors, DefaultSelection defaults, Caller caller) {
        this.assessors = assessors;
        this.defaults = defaults;
        this.caller = caller;
    }

    @GET
    public TemplateInstance page(
            @RestQuery @Nullable String set, @RestQuery @Nullable String measure, @BeanParam AsOfParams when) {
        Measure shown = Params.optionalChoice("measure", measure, Measure.class).orElse(Measure.EMPLOYEES);
        Assessor assessor = assessors.at(when);
        ReferenceSet chosen = defaults.set(assessor, set, Optional.empty());
        ReferenceValues targets = assessor.targets(chosen);
        Cst cap = targets.cst(shown);
        List<Line> lines = targets.nrvs().stream()
                .filter(nrv -> nrv.measure() == shown)
                .sorted(Comparator.comparing(nrv -> States.name(nrv.state())))
                .map(nrv -> new Line(
                        nrv,
                        chosen.memberStates().contains(nrv.state()),
                        Optional.ofNullable(nrv.value())
                                .map(value -> Target.of(chosen, nrv.state(), shown, value, cap.value()))
                                .orElse(null)))
                .toList();
        ShownPosition shownAt = ShownPosition.of(assessor, when);
        return new SetTargets(
                chosen,
                assessor.ledger().revision(chosen),
                assessor.ledger().sets(),
                targets.csts(),
                shown,
                lines,
                targets.aboveCst(),
                States.BY_NAME,
                caller.has(Roles.AGENCY) && !shownAt.past(),
                shownAt);
    }
}
