package org.trackrecord.tabular;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Refusal;

/** One sheet of an xlsx workbook. A formula gives the result that was saved with it, and is never run. */
record WorkbookSheet(org.dhatim.fastexcel.reader.Sheet sheet) implements Sheet {
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|General", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHOWN_TEXT = Pattern.compile("\"[^\"]*+\"|\\[\\$[^\\]]*+]|\\\\.|%");
    private static final Pattern SCALING = Pattern.compile("[0#],(?![0#])");

    /** The built-in formats below this show the currency of whoever opens the workbook, which tells nothing. */
    private static final int FIRST_OWN_FORMAT = 50;

    private static final Pattern DATE_PART = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

    /** The digits that a spreadsheet shows. Beyond them a formula's result holds only the noise of its arithmetic. */
    private static final MathContext SHOWN = new MathContext(15);

    @Override
    public String name() {
        return Objects.requireNonNullElse(sheet.getName(), "?");
    }

    @Override
    public String separator() {
        return "";
    }

    @Override
    public void scan(Predicate<Row> reader) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream)) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            for (int count = 1; guarded(rows::hasNext); count++) {
                Sheet.checkRow(count);
                int atLeast = count;
                Row row = guarded(() -> row(rows.next(), atLeast));
                if (row.width() > 0 && !reader.test(row)) {
                    return;
                }
            }
        }
    }

    /** The library answers a damaged workbook with exceptions of many kinds. */
    static <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (Exception e) {
            throw damaged();
        }
    }

    static Refusal damaged() {
        return Refusal.invalid("The workbook is damaged, or is not xlsx. Save it again as xlsx or CSV.");
    }

    private static Row row(org.dhatim.fastexcel.reader.Row row, int atLeast) {
        return new Row(
                Math.max(atLeast, row.getRowNum()),
                row.stream().map(WorkbookSheet::cell).toList());
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return Cell.EMPTY;
        }
        boolean formula = cell.getType() == CellType.FORMULA;
        if (cell.getValue() instanceof BigDecimal exact) {
            if (isDate(cell)) {
                return new Cell(cell.asDate().toLocalDate().toString(), Cell.Kind.DATE);
            }
            BigDecimal number = BigDecimal.valueOf(exact.doubleValue());
            return new Cell(
                    (formula ? number.round(SHOWN) : number)
                            .stripTrailingZeros()
                            .toPlainString(),
                    Cell.Kind.NUMBER,
                    unit(cell));
        }
        if (formula && cell.getRawValue() == null) {
            return new Cell("a formula with no saved result", Cell.Kind.ERROR);
        }
        String text = Objects.toString(cell.getValue(), "");
        if (cell.getType() == CellType.ERROR || (formula && text.startsWith("#"))) {
            return new Cell(text.isEmpty() ? "an error" : text, Cell.Kind.ERROR);
        }
        return Cell.of(text);
    }

    /** The words that the format shows, unless a comma scales the number: then they are not the unit of the value. */
    private static String unit(org.dhatim.fastexcel.reader.Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        if (id == 9 || id == 10) {
            return "%";
        }
        if (id < FIRST_OWN_FORMAT
                || format.length() >= 256
                || SCALING.matcher(format).find()) {
            return "";
        }
        String shown = SHOWN_TEXT
                .matcher(format.split(";", -1)[0])
                .results()
                .map(found -> found.group().replaceAll("^\\[\\$|-\\p{XDigit}+]$|[\"\\\\\\]]", ""))
                .collect(Collectors.joining())
                .strip();
        return shown.matches(".*[\\p{L}\\p{Sc}%].*") ? shown : "";
    }

    private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = cell.getDataFormatString();
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || (format != null
                        && format.length() < 256
                        && DATE_PART
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find());
    }
}
