package org.trackrecord.ingest.imports;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** The codes and the period that each row of a download of Eurostat's gives. */
final class EurostatDimensions {
    private static final int MAX_REMEMBERED = 10_000;
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private static final Pattern FIRST_DAY = Pattern.compile("(\\d{4})[-/]01[-/]01|0?1[./ -](?:0?1|Jan)[./ -](\\d{4})");

    private final Table table;
    private final EurostatColumns columns;
    private final ImportedFigures imported;
    private final Map<List<String>, String> codes = new HashMap<>();
    private @Nullable EurostatSurvey survey;
    private boolean partsOfYears;

    EurostatDimensions(Table table, EurostatColumns columns, ImportedFigures imported) {
        this.table = table;
        this.columns = columns;
        this.imported = imported;
    }

    EurostatSurvey survey() {
        if (survey == null) {
            EurostatSurvey found = new EurostatSurvey();
            table.forEach(row -> of(row).filter(any -> row.filled().size() > 1 && !columns.frame.test(row))
                    .ifPresent(all -> {
                        all.forEach(found::add);
                        String period = row.text(columns.periodColumn);
                        found.addPeriod(FIRST_DAY.matcher(period).replaceFirst("$1$2"));
                        partsOfYears |= DATE.matcher(period).matches()
                                && !period.endsWith("-01-01")
                                && !all.containsKey("freq");
                    }));
            columns.values.forEach(value -> found.addPeriod(value.period()));
            survey = found;
        }
        return survey;
    }

    /** R writes a year as its first day, and so it writes a first quarter too. */
    String period(Row row) {
        if (row.text(columns.periodColumn).length() == 4) {
            return row.text(columns.periodColumn);
        }
        String period = EurostatCodes.withoutLabel(row.text(columns.periodColumn));
        Matcher firstDay = FIRST_DAY.matcher(period);
        if (!firstDay.matches()) {
            return period;
        }
        survey();
        return partsOfYears ? period : Objects.requireNonNullElse(firstDay.group(1), firstDay.group(2));
    }

    /** Empty for a row that does not have them all. */
    Optional<Map<String, String>> of(Row row) {
        Map<String, String> found = new LinkedHashMap<>(columns.fixed);
        for (Map.Entry<Integer, List<String>> column : columns.dimensions.entrySet()) {
            String cell = row.text(column.getKey());
            List<String> parts = column.getValue().size() == 1 ? List.of(cell) : List.of(cell.split(",", -1));
            if (parts.size() != column.getValue().size() || cell.isEmpty()) {
                return Optional.empty();
            }
            for (int at = 0; at < parts.size(); at++) {
                found.put(column.getValue().get(at), code(column.getValue().get(at), parts.get(at)));
            }
        }
        return Optional.of(found);
    }

    private String code(String dimension, String cell) {
        List<String> key = List.of(dimension, StringUtils.left(cell, 200));
        String code = codes.get(key);
        if (code == null) {
            imported.countReport();
            code = EurostatCodes.code(dimension, cell);
            if (codes.size() < MAX_REMEMBERED) {
                codes.put(key, code);
            }
        }
        return code;
    }
}
