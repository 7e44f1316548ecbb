package org.trackrecord.systemtests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.BinaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies of an xlsx file with its XML changed. */
public final class WorkbookCopies {
    private WorkbookCopies() {}

    /** A spreadsheet would trust the results that are stored with the formulas, and calculate nothing. */
    public static Path withoutResults(Path workbook, Path copy) throws IOException {
        return edited(workbook, copy, (name, xml) -> xml.replaceAll("</f><v>[^<]*</v>", "</f>"));
    }

    /** @param edit gives a part's new XML, from its name and its XML */
    public static Path edited(Path workbook, Path copy, BinaryOperator<String> edit) throws IOException {
        try (ZipFile from = new ZipFile(workbook.toFile());
                ZipOutputStream to = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry part : Collections.list(from.entries())) {
                String xml = new String(from.getInputStream(part).readAllBytes(), UTF_8);
                to.putNextEntry(new ZipEntry(part.getName()));
                to.write(edit.apply(part.getName(), xml).getBytes(UTF_8));
            }
        }
        return copy;
    }
}
