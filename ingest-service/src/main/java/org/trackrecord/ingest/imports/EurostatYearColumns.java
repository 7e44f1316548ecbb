package org.trackrecord.ingest.imports;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.input.LooseText;
import org.trackrecord.tabular.Cell;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** A column for each year, after the dimensions: the TSV, what Python's eurostat package saves, and a pivot of SDMX-CSV. */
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
            } else if (header.key(column).matches("dataflow|structureid")) {
                columns.datasetColumn = column;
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
                .orElseGet(() -> lastDimension(row));
    }

    /** With no corner. A person's own table may have geo and unit too, but no other dimension. */
    private static int lastDimension(Row row) {
        List<String> before = row.cells().stream()
                .map(Cell::text)
                .takeWhile(text -> !PERIOD.matcher(text).matches())
                .limit(21)
                .toList();
        if (before.size() == row.cells().size() || before.size() > 20 || row.find(TableAxes.INDICATOR) >= 0) {
            return -1;
        }
        List<String> names = before.stream()
                .map(EurostatCodes::dimension)
                .filter(EurostatCodes::isDimension)
                .distinct()
                .toList();
        return names.size() > 2 && names.containsAll(List.of("geo", "unit")) ? before.size() - 1 : -1;
    }
}
