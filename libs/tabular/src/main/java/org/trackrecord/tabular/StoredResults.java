package org.trackrecord.tabular;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.functions.AggregateFunction;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/**
 * Stores each formula's result beside it, for previews, which calculate nothing. fastexcel cannot write one. POI
 * calculates them from the formulas, so none is copied from the service. Its own xlsx model would not fit the heap.
 */
public final class StoredResults {
    /** A larger workbook would not fit the heap while it is calculated. The sample's audit workbook has 70,000 cells. */
    static final int MOST_CELLS = 200_000;

    private static final Pattern SHEET_PART = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
    private static final Pattern FORMULA_CELL =
            Pattern.compile("<c r=\"(\\w+)\"( s=\"\\d+\")?[^>]*>(<f>[^<]*</f>)</c>");

    static {
        // POI lacks N. Of one cell, which is all that we ask of it, it is the same as SUM.
        if (!WorkbookEvaluator.getSupportedFunctionNames().contains("N")) {
            WorkbookEvaluator.registerFunction("N", AggregateFunction.SUM);
        }
    }

    private StoredResults() {}

    /** fastexcel writes a formula into the XML as it is. */
    public static String escaped(String formula) {
        return formula.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /**
     * A workbook of over {@link #MOST_CELLS} comes back as it is. One is calculated at a time.
     *
     * @param workbook written by fastexcel, with at most 30 arguments in a call and no formula that gives an error
     */
    public static synchronized byte[] addedTo(byte[] workbook, int cells) throws IOException {
        if (cells > MOST_CELLS) {
            return workbook;
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HSSFWorkbook calculated = load(workbook);
                ZipFile parts = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream zip = new ZipOutputStream(out)) {
            // No cell changes, so POI need not keep which formula reads which.
            FormulaEvaluator evaluator =
                    HSSFFormulaEvaluator.create(calculated, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
            for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
                byte[] content = parts.getInputStream(part).readAllBytes();
                zip.putNextEntry(new ZipEntry(part.getName()));
                Matcher name = SHEET_PART.matcher(part.getName());
                if (name.matches()) {
                    Sheet sheet = calculated.getSheetAt(Integer.parseInt(name.group(1)) - 1);
                    zip.write(withResults(new String(content, StandardCharsets.UTF_8), sheet, evaluator)
                            .getBytes(StandardCharsets.UTF_8));
                } else {
                    zip.write(content);
                }
            }
        }
        return out.toByteArray();
    }

    private static HSSFWorkbook load(byte[] workbook) throws IOException {
        HSSFWorkbook book = new HSSFWorkbook();
        try (ReadableWorkbook written = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            // A formula can only name a sheet that exists.
            written.getSheets().forEach(sheet -> book.createSheet(sheet.getName()));
            for (var sheet : written.getSheets().toList()) {
                try (var rows = sheet.openStream()) {
                    rows.forEach(row -> copy(row, book.getSheet(sheet.getName()).createRow(row.getRowNum() - 1)));
                }
            }
        }
        return book;
    }

    private static void copy(org.dhatim.fastexcel.reader.Row from, Row to) {
        from.stream().filter(Objects::nonNull).forEach(cell -> {
            Cell copy = to.createCell(cell.getColumnIndex());
            switch (cell.getType()) {
                case FORMULA -> copy.setCellFormula(cell.getFormula());
                case NUMBER -> copy.setCellValue(cell.asNumber().doubleValue());
                case STRING -> copy.setCellValue(cell.asString());
                default -> copy.setBlank();
            }
        });
    }

    private static String withResults(String xml, Sheet sheet, FormulaEvaluator evaluator) {
        return FORMULA_CELL.matcher(xml).replaceAll(cell -> {
            CellReference place = new CellReference(cell.group(1));
            CellValue result = evaluator.evaluate(sheet.getRow(place.getRow()).getCell(place.getCol()));
            String stored =
                    switch (result.getCellType()) {
                        case NUMERIC -> ">" + cell.group(3) + "<v>" + result.getNumberValue();
                        case STRING -> " t=\"str\">" + cell.group(3) + "<v>" + escaped(result.getStringValue());
                        case BOOLEAN -> " t=\"b\">" + cell.group(3) + "<v>" + (result.getBooleanValue() ? 1 : 0);
                        default ->
                            throw new IllegalStateException(
                                    sheet.getSheetName() + "!" + cell.group(1) + " gives " + result.formatAsString());
                    };
            return Matcher.quoteReplacement("<c r=\"" + cell.group(1) + "\""
                    + Objects.requireNonNullElse(cell.group(2), "") + stored + "</v></c>");
        });
    }
}
