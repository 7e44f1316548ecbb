package org.trackrecord.ingest.imports;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.input.LooseText;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** A row for each value: SDMX-CSV, the older bulk CSV, and what R's eurostat package saves. */
final class EurostatValueRows implements EurostatLayout {

    private static final Set<String> TIME = Set.of("timeperiod", "time");
    private static final Set<String> VALUE = Set.of("obsvalue", "values", "value");
    private static final Set<String> FLAGS = Set.of("obsflag", "obsstatus", "flagandfootnotes", "flags");
    private static final Set<String> ATTRIBUTES = LooseText.keys(
            "dataflow, structure, structure id, structure name, last update, action, series key, obs key, conf status, unit mult, decimals");

    /** A person's own long table may have geo, time, unit and value too, but none of these. */
    private static final Set<String> SIGNS =
            LooseText.keys("freq, values, flag and footnotes, accident, victim, train, vehicle, tra_cov");

    @Override
    public boolean isHeader(Row row) {
        List<String> keys = keys(row);
        return isSdmx(keys)
                || (keys.containsAll(List.of("geo", "unit"))
                        && Stream.of(TIME, VALUE, SIGNS).allMatch(names -> find(keys, names) >= 0)
                        && find(keys, TableAxes.INDICATOR) < 0);
    }

    @Override
    public EurostatColumns columns(Table table) {
        List<String> keys = keys(table.header());
        EurostatColumns columns = new EurostatColumns(
                isSdmx(keys) ? RecognisedLayout.Layout.SDMX_CSV : RecognisedLayout.Layout.EUROSTAT_CSV);
        int value = isSdmx(keys) ? keys.indexOf("obsvalue") : find(keys, VALUE);
        columns.periodColumn = isSdmx(keys) ? keys.indexOf("timeperiod") : find(keys, TIME);
        columns.datasetColumn = find(keys, Set.of("dataflow", "structureid"));
        columns.actionColumn = keys.indexOf("action");
        columns.confidentialityColumn = keys.indexOf("confstatus");
        columns.values.add(new EurostatColumns.Value(value, "", find(keys, FLAGS)));
        // SDMX with names follows each column of codes with one of words.
        boolean withNames = keys.contains("structurename");
        boolean afterCodes = false;
        for (int column = 0; column < keys.size(); column++) {
            String key = keys.get(column);
            String dimension = EurostatCodes.dimension(table.header().text(column));
            boolean fixed = column == value
                    || column == columns.periodColumn
                    || ATTRIBUTES.contains(key)
                    || FLAGS.contains(key);
            boolean words = withNames && !fixed && afterCodes;
            afterCodes = !words && !key.matches("structure.*|action|(?:series|obs)key");
            if (fixed || words || key.endsWith("code")) {
                continue;
            }
            boolean own = key.isEmpty()
                    || TableAxes.REMARKS.contains(key)
                    || columns.names().contains(dimension);
            if (!own && (column < value || EurostatCodes.isDimension(dimension))) {
                columns.dimensions.put(column, List.of(dimension));
            } else {
                columns.spare.add(column);
            }
        }
        return columns;
    }

    private static boolean isSdmx(List<String> keys) {
        return find(keys, Set.of("dataflow", "structure", "freq")) >= 0
                && keys.containsAll(List.of("timeperiod", "obsvalue"));
    }

    private static List<String> keys(Row header) {
        return IntStream.range(0, header.width())
                .mapToObj(column -> LooseText.key(EurostatCodes.withoutLabel(header.text(column))))
                .toList();
    }

    private static int find(List<String> keys, Set<String> names) {
        return IntStream.range(0, keys.size())
                .filter(column -> names.contains(keys.get(column)))
                .findFirst()
                .orElse(-1);
    }
}
