package org.trackrecord.tabular;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trackrecord.input.LooseText;

/**
 * One row of a sheet. Its number counts from 1, as in a spreadsheet, and its columns from 0.
 *
 * @param merged by column, the cells of a higher row that are merged down into this one
 */
public record Row(int number, List<Cell> cells, Map<Integer, Cell> merged) {
    public Row(int number, List<Cell> cells) {
        this(number, cells, Map.of());
    }

    /** An empty cell for a column that the row does not have, a negative one included. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public String text(int column) {
        return cell(column).text();
    }

    /** The number of columns up to the last cell that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && text(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The {@link LooseText#key} of a heading, without its footnote marks. */
    public String key(int column) {
        return LooseText.key(Footnotes.strip(text(column)));
    }

    /** The texts of the cells that hold something. */
    public List<String> filled() {
        return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).toList();
    }

    /** The first column whose {@link #key} is one of these, or -1. */
    public int find(Collection<String> keys) {
        return IntStream.range(0, cells.size())
                .filter(column -> keys.contains(key(column)))
                .findFirst()
                .orElse(-1);
    }

    /** The row's text in one line. */
    public String line() {
        return String.join(", ", filled());
    }
}
