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
import java.util.regex.Pattern;
import org.trackrecord.assessment.earlywarning.StateDoubts;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.assessment.results.AssessorProvider;
import org.trackrecord.assessment.wording.GapWording;
import org.trackrecord.assessment.wording.ResultWording;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.checks.Anomaly;
import org.trackrecord.web.pages.Formats;

/** Figures that look wrong, by state, with those that could change a class first. */
@Path("/data-quality")
public class DataQualityPage {
    private static final Pattern TERM =
            Pattern.compile("\\b(?:[a-z]+[A-Z]\\w+|csi|eurostat)\\b|(?<![\\w.-])\\d{5,}(?:\\.\\d+)?\\b");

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

    /** The message without its state and year, and with the API's names in words. */
    @TemplateExtension
    static String sentence(Anomaly anomaly) {
        String said = TERM.matcher(anomaly.message().substring(anomaly.message().indexOf(": ") + 2))
                .replaceAll(term -> inWords(term.group()));
        return Character.toUpperCase(said.charAt(0)) + said.substring(1) + ".";
    }

    private static String inWords(String term) {
        if (Character.isDigit(term.charAt(0))) {
            return Formats.number(Double.valueOf(term));
        }
        return Labels.find(Figure.class, term)
                .map(Figure::words)
                .or(() -> Labels.find(Source.class, term).map(ResultWording::source))
                .orElse(term);
    }
}
