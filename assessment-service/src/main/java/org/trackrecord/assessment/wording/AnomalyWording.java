package org.trackrecord.assessment.wording;

import io.quarkus.qute.TemplateExtension;
import java.util.regex.Pattern;
import org.trackrecord.json.Labels;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.checks.Anomaly;
import org.trackrecord.web.pages.Formats;

/** An anomaly's message as a page shows it, as in {@code {anomaly.sentence}}. */
public final class AnomalyWording {
    private static final Pattern TERM =
            Pattern.compile("\\b(?:[a-z]+[A-Z]\\w+|csi|eurostat)\\b|(?<![\\w.-])\\d{5,}(?:\\.\\d+)?\\b");

    private AnomalyWording() {}

    /** Without its state and year, and with the API's names in words. */
    @TemplateExtension
    static String sentence(Anomaly anomaly) {
        String message = anomaly.message().substring(anomaly.message().indexOf(": ") + 2);
        String said = TERM.matcher(message).replaceAll(term -> inWords(term.group()));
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
