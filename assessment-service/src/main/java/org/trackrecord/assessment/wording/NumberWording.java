package org.trackrecord.assessment.wording;

import io.quarkus.qute.TemplateExtension;
import java.util.ArrayList;
import java.util.List;
import org.trackrecord.input.Numbers;
import org.trackrecord.web.pages.Formats;

/** Counts, years and probabilities within a sentence, as in {@code {num:years(list)}}. */
@TemplateExtension(namespace = "num")
public final class NumberWording {
    private NumberWording() {}

    /** Such as "1 state" and "3 states". */
    public static String count(Number number, String thing) {
        return number + " " + thing + (number.longValue() == 1 ? "" : "s");
    }

    /** Ascending years, with each run as a range: 2010–2012, 2014. */
    public static String years(List<Integer> years) {
        List<String> runs = new ArrayList<>();
        for (int first : years) {
            if (!years.contains(first - 1)) {
                int last = first;
                while (years.contains(last + 1)) {
                    last++;
                }
                runs.add(first == last ? Integer.toString(first) : first + "–" + last);
            }
        }
        return String.join(", ", runs);
    }

    /** A share that is neither none nor all never reads as if it were. */
    public static String percent(double share) {
        if (share > 0 && share < 0.005) {
            return "<1\u00a0%";
        }
        return share < 1 && share >= 0.995 ? ">99\u00a0%" : Math.round(share * 100) + "\u00a0%";
    }

    /** Exact, since 97.5 % is one of them. */
    public static String confidence(double confidence) {
        return Numbers.significant(confidence * 100, 12, "en") + "\u00a0%";
    }

    public static String significance(double pValue) {
        return pValue < 0.001 ? "p < 0.001" : "p = " + Formats.number(pValue);
    }
}
