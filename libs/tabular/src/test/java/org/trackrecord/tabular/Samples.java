package org.trackrecord.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.trackrecord.input.DecimalMark;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** Small files, and a reader that gives their cells. */
final class Samples {
    private Samples() {}

    static <T> T read(byte[] file, Function<Table, T> reader) {
        return read(file, null, reader);
    }

    static <T> T read(byte[] file, DecimalMark decimal, Function<Table, T> reader) {
        try {
            Path folder = Files.createTempDirectory("trackrecord-");
            try (TableFile tables = TableFile.open(Files.write(folder.resolve("file"), file), decimal, null)) {
                List<T> results = new ArrayList<>();
                tables.readTables(
                        row -> row.text(0).equals("name") && row.width() > 1,
                        Message.of("required"),
                        table -> results.add(reader.apply(table)));
                tables.notes().faults().check();
                return results.get(0);
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> names(Table table) {
        List<String> names = new ArrayList<>();
        table.forEach(row -> names.add(row.text(0)));
        return names;
    }

    static List<Double> values(Table table) {
        NumberReader numbers = new NumberReader(table, List.of(1), UnaryOperator.identity());
        List<Double> values = new ArrayList<>();
        table.forEach(row -> {
            if (table.fits(row)) {
                numbers.read(row, 1, NumberReader.Point.UNCERTAIN).ifPresent(value -> values.add(value.doubleValue()));
            }
        });
        return values;
    }

    static Refusal refusal(byte[] file) {
        return catchThrowableOfType(Refusal.class, () -> read(file, Samples::values));
    }

    static byte[] gzip(byte[] content, int times) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            for (int count = 0; count < times; count++) {
                out.write(content);
            }
        }
        return packed.toByteArray();
    }

    /** A workbook of one row of data, with each XML part rewritten. */
    static byte[] workbook(UnaryOperator<String> change) throws IOException {
        byte[] plain = new Spreadsheet("Data", List.of("name", "value"), List.of(List.of("a", 77)))
                .bytes(Spreadsheet.Format.XLSX);
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                        .setByteArray(plain)
                        .get();
                ZipOutputStream out = new ZipOutputStream(changed)) {
            for (var entry : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(new String(zip.getInputStream(entry).readAllBytes(), UTF_8))
                        .getBytes(UTF_8));
            }
        }
        return changed.toByteArray();
    }

    static byte[] workbookWithCell(String xml) throws IOException {
        return workbook(part -> part.replaceFirst("<c r=\"B2\".*?</c>", xml));
    }
}
