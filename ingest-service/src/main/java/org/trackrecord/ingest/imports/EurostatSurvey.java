package org.trackrecord.ingest.imports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.trackrecord.tabular.Footnotes;

/** The dimensions, codes and years of a download, which tell its table where it names none. */
final class EurostatSurvey {

    private static final int MAX_CODES = 200;
    private static final Pattern OF_RAILWAYS =
            Pattern.compile("LVLCROS|RSTK_.*|DERAIL|LV_USR|UA_PER|TRN_.*|RL_.*|.*TRKM");

    private final Map<String, Set<String>> codes = new HashMap<>();
    private int lastYear;

    void add(String dimension, String code) {
        Set<String> known = codes.computeIfAbsent(dimension, name -> new HashSet<>());
        if (known.size() < MAX_CODES) {
            known.add(code);
        }
    }

    void addPeriod(String period) {
        lastYear =
                Math.max(lastYear, Footnotes.year(StringUtils.left(period, 4)).orElse(0));
    }

    Set<String> dimensions() {
        return codes.keySet();
    }

    Set<String> codes(String dimension) {
        return codes.getOrDefault(dimension, Set.of());
    }

    int lastYear() {
        return lastYear;
    }

    /** Whether it has a code that no table of ships, buses or aircraft could have. */
    boolean isOfRailways() {
        return codes.values().stream()
                .flatMap(Set::stream)
                .anyMatch(code -> OF_RAILWAYS.matcher(code).matches());
    }
}
