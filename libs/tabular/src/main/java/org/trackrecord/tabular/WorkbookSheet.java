package org.trackrecord.tabular;

import com.github.pjfanning.xlsx.StreamingReader;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** One sheet of an xlsx workbook. A formula gives the result that was saved with it, and is never run. */
final class WorkbookSheet implements Sheet {
    private static final int MAX_NAMED = 20;
    private static final Pattern SHOWN_TEXT = Pattern.compile("\"[^\"]*+\"|\\[\\$[^\\]]*+]|\\\\.|%");
    private static final Pattern SCALING = Pattern.compile("[0#],(?![0#])");

    /** The built-in formats below this show the currency of whoever opens the workbook, which tells nothing. */
    private static final int FIRST_OWN_FORMAT = 50;

    /** The digits that a spreadsheet shows. Beyond them a formula's result holds only the noise of its arithmetic. */
    private static final MathContext SHOWN = new MathContext(15);

    private final Workbook book;
    private final int index;
    private final org.apache.poi.ss.usermodel.Sheet sheet;

    /** By their first row, the merged cells that span several. */
    private Map<Integer, List<CellRangeAddress>> merged = Map.of();

    WorkbookSheet(Workbook book, int index) {
        this.book = book;
        this.index = index;
        sheet = guarded(() -> book.getSheetAt(index));
    }

    static Workbook open(Path file) {
        return guarded(() -> StreamingReader.builder()
                .rowCacheSize(1)
                .setReadSharedFormulas(false)
                .setIncludePhoneticRuns(false)
                .open(file.toFile()));
    }

    @Override
    public String name() {
        return Objects.requireNonNullElse(sheet.getSheetName(), "?");
    }

    @Override
    public String separator() {
        return "";
    }

    boolean isHidden() {
        return guarded(() -> book.isSheetHidden(index) || book.isSheetVeryHidden(index));
    }

    /** A sheet lists its merged cells after its rows, so this takes a pass of its own. What is hidden is read, but must be confirmed. */
    void findHiddenAndMerged(ImportNotes notes) {
        List<Integer> hidden = new ArrayList<>();
        BitSet filled = new BitSet();
        scanWritten((written, row) -> {
            if (written.getZeroHeight() && hidden.size() < MAX_NAMED) {
                hidden.add(row.number());
            }
            IntStream.range(0, row.width())
                    .filter(column -> !row.text(column).isEmpty())
                    .forEach(filled::set);
            return true;
        });
        if (!hidden.isEmpty()) {
            notes.ask(Fault.of(about(Message.of("hidden-rows").with("rows", hidden))));
        }
        List<String> columns = filled.stream()
                .filter(sheet::isColumnHidden)
                .limit(MAX_NAMED)
                .mapToObj(CellReference::convertNumToColString)
                .toList();
        if (!columns.isEmpty()) {
            notes.ask(Fault.of(about(Message.of("hidden-columns").with("columns", columns))));
        }
        merged = sheet.getMergedRegions().stream()
                .filter(cells -> cells.getLastRow() > cells.getFirstRow()
                        && cells.getFirstColumn() >= 0
                        && cells.getFirstColumn() < MAX_COLUMNS)
                .collect(Collectors.groupingBy(cells -> cells.getFirstRow() + 1));
    }

    @Override
    public void scan(Predicate<Row> reader) {
        Map<Integer, Cell> spanning = new HashMap<>();
        Map<Integer, Integer> lastRows = new HashMap<>();
        scanWritten((written, row) -> {
            spanning.keySet().removeIf(column -> lastRows.getOrDefault(column, 0) < row.number());
            Row whole = new Row(row.number(), row.cells(), Map.copyOf(spanning));
            for (CellRangeAddress cells : merged.getOrDefault(row.number(), List.of())) {
                spanning.put(cells.getFirstColumn(), row.cell(cells.getFirstColumn()));
                lastRows.put(cells.getFirstColumn(), cells.getLastRow() + 1);
            }
            return reader.test(whole);
        });
    }

    private void scanWritten(BiPredicate<org.apache.poi.ss.usermodel.Row, Row> reader) {
        Iterator<org.apache.poi.ss.usermodel.Row> rows = guarded(sheet::iterator);
        try (Closeable open = (Closeable) rows) {
            long cells = 0;
            for (int count = 1; guarded(rows::hasNext); count++) {
                Sheet.checkRow(count);
                int atLeast = count;
                org.apache.poi.ss.usermodel.Row written = guarded(rows::next);
                Row row = guarded(() -> row(written, atLeast));
                cells += row.cells().size();
                if (cells > MAX_CELLS) {
                    throw WorkbookLimits.tooLarge();
                }
                if (row.width() > 0 && !reader.test(written, row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw damaged();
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
        return Refusal.invalid(Message.of("workbook-damaged"));
    }

    private static Row row(org.apache.poi.ss.usermodel.Row row, int atLeast) {
        List<Cell> cells = new ArrayList<>();
        row.forEach(cell -> {
            cells.addAll(
                    Collections.nCopies(Objects.checkIndex(cell.getColumnIndex(), 16_384) - cells.size(), Cell.EMPTY));
            cells.add(cell(cell));
        });
        return new Row(Math.max(atLeast, row.getRowNum() + 1), cells);
    }

    private static Cell cell(org.apache.poi.ss.usermodel.Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> number(cell, formula);
            case STRING -> Cell.of(cell.getStringCellValue());
            case BOOLEAN -> Cell.of(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> new Cell(cell.getStringCellValue().replaceFirst("^ERROR: *", ""), Cell.Kind.ERROR);
            default -> formula ? new Cell(Cell.NO_RESULT, Cell.Kind.ERROR) : Cell.EMPTY;
        };
    }

    private static Cell number(org.apache.poi.ss.usermodel.Cell cell, boolean formula) {
        CellStyle style = cell.getCellStyle();
        int id = style == null ? 0 : style.getDataFormat();
        String format = id == 0
                ? ""
                : Objects.requireNonNullElse(Objects.requireNonNull(style).getDataFormatString(), "");
        if (format.length() < 256
                && DateUtil.isADateFormat(id, format)
                && DateUtil.isValidExcelDate(cell.getNumericCellValue())) {
            return new Cell(cell.getLocalDateTimeCellValue().toLocalDate().toString(), Cell.Kind.DATE);
        }
        BigDecimal number = BigDecimal.valueOf(cell.getNumericCellValue());
        return new Cell(
                (formula ? number.round(SHOWN) : number).stripTrailingZeros().toPlainString(),
                Cell.Kind.NUMBER,
                unit(id, format));
    }

    /** The words that the format shows, unless a comma scales the number: then they are not the unit of the value. */
    private static String unit(int id, String format) {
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
}
