package org.trackrecord.ingest.imports;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/**
 * A sheet of the Data Browser's workbook. Its series is named above a row of years, each with a column for flags. A
 * second row heads the states, and a key to the flags follows them.
 */
final class DataBrowserSheet implements EurostatLayout {

    private static final Pattern KEY_TO_FLAGS = Pattern.compile(
            "specialvalues?|(?:observation|available|confidentiality)\\w*flags|valeurspeciale|sonderzeichen");

    @Override
    public boolean isHeader(Row row) {
        List<String> cells = row.filled();
        return cells.size() > 1
                && cells.get(0).equals("TIME")
                && cells.stream().allMatch(cell -> cell.matches("TIME|\\d{4}[-A-Z\\d]{0,4}"))
                && !cells.get(cells.size() - 1).equals("TIME");
    }

    @Override
    public EurostatColumns columns(Table table) {
        Row years = table.header();
        Row headings = table.firstRow().orElse(years);
        EurostatColumns columns = new EurostatColumns(RecognisedLayout.Layout.DATA_BROWSER);
        columns.readTitles(table, name -> true);
        for (int column = 0; column < years.width(); column++) {
            String name = EurostatCodes.dimension(headings.text(column));
            if (years.text(column).matches("\\d.*")) {
                columns.values.add(new EurostatColumns.Value(
                        column, years.text(column), years.text(column + 1).isEmpty() ? column + 1 : -1));
            } else if (columns.values.isEmpty()
                    && !name.isEmpty()
                    && !columns.names().contains(name)) {
                columns.dimensions.put(column, List.of(name));
            }
        }
        if (!columns.names().contains("geo")
                || headings.width() > columns.values.get(0).column()) {
            throw Refusal.invalid(Message.of("states-not-down").with("row", headings.number()));
        }
        int[] keyStarts = {Integer.MAX_VALUE};
        columns.frame = row -> {
            if (KEY_TO_FLAGS.matcher(row.key(0)).matches()) {
                keyStarts[0] = Math.min(keyStarts[0], row.number());
                return true;
            }
            return row.number() == headings.number()
                    || (row.number() > keyStarts[0] && row.text(0).matches(":|[a-zA-Z@]{1,5}") && row.width() == 2);
        };
        table.understandSheets(Set.of("Summary", "Structure", "Flags"));
        return columns;
    }
}
