package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.trackrecord.assessment.earlywarning.StateDoubts;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.wording.GapWording;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.checks.Anomaly;

/** Figures that look wrong, by state, with those that could change a class first. */
@Path("/data-quality")
public class DataQualityPage {
    record DataQualityList(List<StateDoubts> states) implements TemplateInstance {}

    private final AssessorProvider assessors;
    private final DefaultSelection defaults;
    private long position = -1;
    private List<StateDoubts> doubts = List.of();

    DataQualityPage(AssessorProvider assessors, DefaultSelection defaults) {
        this.assessors = assessors;
        this.defaults = defaults;
    }

    @GET
    public TemplateInstance page() {
        return new DataQualityList(doubts(assessors.at(new AsOfParams())));
    }

    /** Kept until the ledger changes, since each doubtful year is assessed again. */
    private synchronized List<StateDoubts> doubts(Assessor assessor) {
        if (position != assessor.ledger().position()) {
            String shown = defaults.set(assessor, null, Optional.empty()).id();
            doubts = StateDoubts.all(
                    assessor, key -> assessor.isBinding(key) || key.set().equals(shown));
            position = assessor.ledger().position();
        }
        return doubts;
    }

    @TemplateExtension
    static List<String> gapSentences(StateDoubts doubts) {
        Map<Figure, SortedSet<Integer>> years = new TreeMap<>();
        doubts.gaps()
                .forEach(gap -> years.computeIfAbsent(gap.figure(), figure -> new TreeSet<>())
                        .add(gap.year()));
        return GapWording.notReported(years);
    }

    /** That of the report to look at. */
    @TemplateExtension
    static Source source(StateDoubts.Year year) {
        return year.anomalies().stream()
                .map(Anomaly::source)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Source.CSI);
    }
}
