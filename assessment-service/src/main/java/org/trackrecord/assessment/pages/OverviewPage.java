package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.charts.Ranking;
import org.trackrecord.assessment.editions.Editions;
import org.trackrecord.assessment.findings.ResultTable;
import org.trackrecord.assessment.findings.SinceLastYear;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.web.Params;
import org.trackrecord.web.drawing.Drawing;

/** What one year found across Europe. */
@Path("/")
public class OverviewPage {
    /** The binding set is the one that judges this year, if any does. */
    record Overview(
            ResultTable europe,
            Drawing map,
            @Nullable SinceLastYear since,
            Category ranked,
            List<Ranking> rankings,
            ShownPosition shownAt,
            List<ReferenceSet> sets,
            List<Integer> years,
            @Nullable ReferenceSet binding,
            @Nullable Edition edition)
            implements TemplateInstance {}

    record NoResultsYet(FirstRun firstRun) implements TemplateInstance {}

    private final AssessorProvider assessors;
    private final DefaultSelection defaults;
    private final Editions editions;

    OverviewPage(AssessorProvider assessors, DefaultSelection defaults, Editions editions) {
        this.editions = editions;
        this.assessors = assessors;
        this.defaults = defaults;
    }

    @GET
    public TemplateInstance page(
            @RestQuery @Nullable String year,
            @RestQuery @Nullable String set,
            @RestQuery @Nullable String category,
            @BeanParam AsOfParams when) {
        Optional<Integer> named = Params.optionalYear(year);
        Assessor assessor = assessors.at(when);
        ReferenceSet judge = defaults.set(assessor, set, named);
        int shownYear = named.orElseGet(() -> defaults.year(assessor, judge));
        ShownPosition shownAt = ShownPosition.of(assessor, when);
        if (!shownAt.past() && !defaults.anyAssessable(assessor)) {
            return new NoResultsYet(FirstRun.of(assessor, defaults));
        }
        ResultTable europe = ResultTable.of(assessor, judge, shownYear);
        Category ranked = Params.optionalChoice("category", category, Category.class)
                .or(() -> europe.needingAttention().stream()
                        .map(line -> line.deteriorations().get(0).category())
                        .findFirst())
                .orElse(Category.SOCIETY);
        return new Overview(
                europe,
                europe.map(state -> shownAt.stateLink(state, judge.id())),
                SinceLastYear.of(assessor, europe),
                ranked,
                Ranking.of(assessor, judge, shownYear, ranked),
                shownAt,
                assessor.ledger().sets(),
                assessor.years(judge),
                assessor.bindingSet(shownYear).orElse(null),
                editions.latest(judge.id(), shownYear, when).orElse(null));
    }
}
