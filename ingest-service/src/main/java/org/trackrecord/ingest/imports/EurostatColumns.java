package org.trackrecord.ingest.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** Where a download has its dimensions and values. A column that it does not have is -1. */
final class EurostatColumns {

    /** @param period empty where a column of each row gives it */
    record Value(int column, String period, int flags) {}

    private static final Pattern ID_IN_TITLE = Pattern.compile("\\[([a-z]{3}[\\w$]{2,80})]");
    private static final Pattern DATING = Pattern.compile(
            "dataextractedon.*|donneesextraitesle.*|lastupdated?.*|dernieremiseajour.*|extractedon.*|sourceofdata.*");

    final RecognisedLayout.Layout layout;

    /** The dimensions in each column. The first cell of a TSV holds several, with commas between them. */
    final Map<Integer, List<String>> dimensions = new LinkedHashMap<>();

    /** The codes that hold for the whole table. */
    final Map<String, String> fixed = new LinkedHashMap<>();

    final List<Value> values = new ArrayList<>();

    /** The columns that someone has added. */
    final List<Integer> spare = new ArrayList<>();

    String dataset = "";
    int datasetColumn = -1;
    int periodColumn = -1;
    int actionColumn = -1;
    int confidentialityColumn = -1;

    /** The rows that are no data: a second row of headings, or the key to the flags. */
    Predicate<Row> frame = row -> false;

    EurostatColumns(RecognisedLayout.Layout layout) {
        this.layout = layout;
    }

    Set<String> names() {
        return Stream.concat(
                        fixed.keySet().stream(), dimensions.values().stream().flatMap(List::stream))
                .collect(Collectors.toSet());
    }

    /**
     * Takes the table's id and its fixed codes from the rows that Eurostat's workbooks have above the header.
     *
     * @param isDimension by a dimension's name, whether a row of a name and a label gives one
     */
    void readTitles(Table table, Predicate<String> isDimension) {
        for (Row title : table.titles()) {
            List<String> cells = title.filled();
            Matcher id = ID_IN_TITLE.matcher(title.line());
            String name = EurostatCodes.dimension(cells.get(0));
            if (DATING.matcher(LooseText.key(cells.get(0))).matches()) {
                table.use(title);
            } else if (dataset.isEmpty() && id.find()) {
                dataset = id.group(1);
                table.use(title);
            } else if (cells.size() == 2 && isDimension.test(name) && !fixed.containsKey(name)) {
                fixed.put(name, EurostatCodes.code(name, cells.get(1)));
                table.use(title);
            } else if (cells.size() > 2 && EurostatCodes.isDimension(name)) {
                table.fault(title, -1, Message.of("dimension-across").quoting("text", cells.get(0)));
            }
        }
    }
}
