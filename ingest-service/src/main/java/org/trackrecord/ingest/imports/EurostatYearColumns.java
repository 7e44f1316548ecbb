package org.trackrecord.ingest.imports;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.input.LooseText;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** A column for each year, after a corner such as geo\TIME_PERIOD: the TSV, and what Python's eurostat package saves. */
final class EurostatYearColumns implements EurostatLayout {

    private static final Pattern CORNER = Pattern.compile("(?i).*\\bgeo\\W{1,3}time(?:[ _-]?period)?");
    private static final Pattern PERIOD = Pattern.compile("(\\d{4}[-A-Z\\d]{0,4}?)(?i:[_ ]?(value|flag))?");
    private static final Pattern TIME = Pattern.compile("(?i)\\W{1,3}time(?:[ _-]?period)?$");

    @Override
    public boolean isHeader(Row row) {
        int corner = corner(row);
        return corner >= 0
                && IntStream.range(0, row.width())
                        .anyMatch(column -> PERIOD.matcher(row.text(column)).matches());
    }

    @Override
    public EurostatColumns columns(Table table) {
        Row header = table.header();
        int corner = corner(header);
        EurostatColumns columns = new EurostatColumns(RecognisedLayout.Layout.EUROSTAT_TSV);
        columns.readTitles(table, EurostatCodes::isDimension);
        for (int column = 0; column < header.width(); column++) {
            String heading = header.text(column);
            Matcher period = PERIOD.matcher(heading);
            if (heading.isEmpty() || TableAxes.REMARKS.contains(header.key(column))) {
                columns.spare.add(column);
            } else if (period.matches()) {
                if (!"flag".equalsIgnoreCase(period.group(2))) {
                    int flags = header.find(Set.of(LooseText.key(period.group(1)) + "flag"));
                    columns.values.add(new EurostatColumns.Value(column, period.group(1), flags));
                }
            } else if (column <= corner || EurostatCodes.isDimension(EurostatCodes.dimension(heading))) {
                columns.dimensions.put(
                        column,
                        Stream.of(TIME.matcher(heading).replaceFirst("").split(",", -1))
                                .map(EurostatCodes::dimension)
                                .toList());
            } else {
                // It stands among the years, so it must be one.
                columns.values.add(new EurostatColumns.Value(column, heading, -1));
            }
        }
        return columns;
    }

    private static int corner(Row row) {
        return IntStream.range(0, Math.min(row.width(), 20))
                .filter(column -> row.text(column).length() < 300
                        && CORNER.matcher(row.text(column)).matches())
                .findFirst()
                .orElse(-1);
    }
}
