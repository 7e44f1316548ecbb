package org.trackrecord.tabular;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the cells of each row of a text, within the limits of a row. Most cells of a long table repeat the one above
 * them, and making those anew would be most of the time that it takes.
 */
final class CsvCells extends AbstractBaseCsvCallbackHandler<List<Cell>> {
    private final char[][] written = new char[Sheet.MAX_COLUMNS][];
    private final Cell[] cells = new Cell[Sheet.MAX_COLUMNS];
    private int columns;
    private int characters;

    @Override
    protected void handleBegin(long line) {
        columns = 0;
        characters = 0;
    }

    @Override
    protected void handleField(int column, char[] text, int from, int length, boolean quoted) {
        characters += length;
        if (column == Sheet.MAX_COLUMNS || characters > Sheet.MAX_ROW_LENGTH) {
            throw new CsvParseException("The row is too long");
        }
        if (!repeats(written[column], text, from, length)) {
            written[column] = Arrays.copyOfRange(text, from, from + length);
            cells[column] = Cell.of(FormulaGuard.unguard(new String(text, from, length)));
        }
        columns = column + 1;
    }

    /** For so few characters, {@link Arrays#equals} spends longer on its checks than on comparing. */
    private static boolean repeats(char @Nullable [] above, char[] text, int from, int length) {
        if (above == null || above.length != length) {
            return false;
        }
        for (int at = 0; at < length; at++) {
            if (above[at] != text[from + at]) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected List<Cell> buildRecord() {
        // What a longer row has left behind could otherwise add up to a thousand rows' worth.
        for (int unused = columns; unused < written.length && written[unused] != null; unused++) {
            written[unused] = null;
            cells[unused] = Cell.EMPTY;
        }
        // Arrays.copyOf would make the array by reflection.
        Cell[] row = new Cell[columns];
        System.arraycopy(cells, 0, row, 0, columns);
        return Arrays.asList(row);
    }

    /** Of the last row's cells, as they are written. */
    int characters() {
        return characters;
    }
}
