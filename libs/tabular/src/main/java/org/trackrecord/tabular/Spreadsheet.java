package org.trackrecord.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.trackrecord.input.NumberText;
import org.trackrecord.json.Labels;

/**
 * A table to download. Text stays text, and every number comes back unchanged from our reader.
 *
 * @param rows cells that are a {@link Number} or a text, which is empty for a missing value
 */
public record Spreadsheet(String sheetName, List<String> header, List<List<Object>> rows) {
    public enum Format {
        CSV,
        XLSX;

        @Override
        public String toString() {
            return Labels.of(this);
        }
    }

    public byte[] bytes(Format format) {
        try {
            return format == Format.CSV ? csv() : xlsx();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] csv() throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(header.stream().map(FormulaGuard::guard).toList());
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(Spreadsheet::text).toList()));
        }
        // Excel needs the mark to read accents, and other programs are better off without it.
        boolean ascii = text.toString().chars().allMatch(c -> c < 128);
        return ((ascii ? "" : "\uFEFF") + text).getBytes(UTF_8);
    }

    /** 104.845 is written 104.8450, which nobody can take for a thousand. */
    private static String text(Object cell) {
        if (cell instanceof Number number) {
            String plain = decimal(number).toPlainString();
            return NumberText.of(plain).isAmbiguous() ? plain + "0" : plain;
        }
        return FormulaGuard.guard(cell.toString());
    }

    private static BigDecimal decimal(Number number) {
        return new BigDecimal(number.toString()).stripTrailingZeros();
    }

    private byte[] xlsx() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "TrackRecord", "1.0")) {
            Worksheet sheet = book.newWorksheet(sheetName);
            for (int column = 0; column < header.size(); column++) {
                sheet.value(0, column, header.get(column));
                sheet.style(0, column).bold().set();
                sheet.width(column, Math.min(60, Math.max(14, header.get(column).length() + 3)));
            }
            sheet.freezePane(0, 1);
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    Object cell = rows.get(row).get(column);
                    if (cell instanceof Number number) {
                        sheet.value(
                                row + 1, column, new BigDecimal(decimal(number).toPlainString()));
                    } else if (!cell.toString().isEmpty()) {
                        sheet.value(row + 1, column, cell.toString());
                    }
                }
            }
        }
        return out.toByteArray();
    }
}
