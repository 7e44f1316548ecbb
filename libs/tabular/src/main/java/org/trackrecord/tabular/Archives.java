package org.trackrecord.tabular;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;

/** Takes a file out of gzip or zip, within the limit on its unpacked size. */
final class Archives {
    static final long MAX_BYTES = 200L * SizeLimits.MEGABYTE;
    private static final int MAX_ENTRIES = 2000;
    private static final int MAX_LAYERS = 3;

    /** Replaces the file by its content, and tells whether that is an xlsx workbook. */
    static boolean unpack(Path file, Path spare) throws IOException {
        try {
            for (int layer = 0; layer < MAX_LAYERS; layer++) {
                String magic = magic(file);
                if (magic.startsWith("1f8b")) {
                    try (InputStream packed = Files.newInputStream(file);
                            InputStream in = new GZIPInputStream(packed, 1 << 16)) {
                        save(in, spare);
                    }
                } else if (magic.startsWith("504b0304")) {
                    if (isWorkbookElseUnzip(file, spare)) {
                        if (Files.exists(spare)) {
                            Files.move(spare, file, StandardCopyOption.REPLACE_EXISTING);
                        }
                        return true;
                    }
                } else if (magic.startsWith("d0cf11e0")) {
                    throw Refusal.invalid(Message.of("old-workbook"));
                } else {
                    return false;
                }
                Files.move(spare, file, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw Refusal.invalid(Message.of("archive-damaged"));
        }
        throw Refusal.invalid(Message.of("nested-archives"));
    }

    private static boolean isWorkbookElseUnzip(Path file, Path spare) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MAX_ENTRIES) {
                throw Refusal.tooLarge(Message.of("too-many-parts"));
            }
            if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_BYTES) {
                throw tooLarge();
            }
            if (zip.getEntry("[Content_Types].xml") != null) {
                RichText.rewrite(zip, WorkbookLimits.check(zip), spare);
                return true;
            }
            List<? extends ZipEntry> files = zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
                    .toList();
            if (files.size() != 1) {
                throw Refusal.invalid(
                        zip.getEntry("content.xml") != null
                                ? Message.of("open-document")
                                : Message.of("several-files").with("count", files.size()));
            }
            try (InputStream in = zip.getInputStream(files.get(0))) {
                save(in, spare);
            }
            return false;
        }
    }

    private static String magic(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(in.readNBytes(4));
        }
    }

    private static void save(InputStream in, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            SizeLimits.copy(in, out, MAX_BYTES, Archives::tooLarge);
        }
    }

    static Refusal tooLarge() {
        return Refusal.tooLarge(Message.of("unpacks-too-large"));
    }
}
