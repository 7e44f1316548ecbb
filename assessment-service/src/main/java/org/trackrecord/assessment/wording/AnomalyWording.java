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

    /** What follows this is an accident's id, which stays as it was typed. */
    private static final String BEFORE_ID = " in the accident ";

    private AnomalyWording() {}

    /** Without its state and year, and with the API's names in words. */
    @TemplateExtension
    static String sentence(Anomaly anomaly) {
        String message = anomaly.message().substring(anomaly.message().indexOf(": ") + 2);
        int id = message.contains(BEFORE_ID) ? message.indexOf(BEFORE_ID) : message.length();
        String said = TERM.matcher(message.substring(0, id)).replaceAll(term -> inWords(term.group()))
                + message.substring(id);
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
