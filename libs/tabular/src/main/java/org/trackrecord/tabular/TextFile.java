package org.trackrecord.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.tika.detect.EncodingResult;
import org.apache.tika.ml.chardetect.MojibusterEncodingDetector;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;

/** A file of text. */
record TextFile(Path path, Charset charset) {
    private static final int SAMPLE = 16 * 1024;
    private static final MojibusterEncodingDetector DETECTOR = Uncheck.get(MojibusterEncodingDetector::new);

    /** A byte-order mark is proof, so it goes before what the sender has stated. */
    static TextFile of(Path path, @Nullable Charset stated, ImportNotes notes) throws IOException {
        try (BOMInputStream in = bytes(path)) {
            if (in.hasBOM() || stated != null) {
                return new TextFile(
                        path, stated == null || in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : stated);
            }
            Charset found = detect(in);
            if (!found.name().startsWith("UTF")) {
                notes.warn(
                        Fault.inField("encoding", Message.of("encoding-assumed").with("encoding", found.name())));
            }
            return new TextFile(path, found);
        }
    }

    /**
     * The detector reads only a sample, so it gets the first that is not plain ASCII. It takes French for Baltic or
     * Chinese, so those are not offered.
     */
    private static Charset detect(InputStream in) throws IOException {
        for (byte[] block = in.readNBytes(SAMPLE); block.length > 0; block = in.readNBytes(SAMPLE)) {
            if (!isAscii(block)) {
                return DETECTOR.detect(ArrayUtils.addAll(block, in.readNBytes(SAMPLE))).stream()
                        .map(EncodingResult::getCharset)
                        .filter(charset -> charset.name().matches("UTF.*|windows-125[0-3]"))
                        .min(Comparator.comparing(charset -> !charset.name().matches("UTF.*|windows-1252")))
                        .orElse(Charset.forName("windows-1252"));
            }
        }
        return StandardCharsets.UTF_8;
    }

    /** UTF-16 has zeros between its letters. */
    private static boolean isAscii(byte[] block) {
        for (byte code : block) {
            if (code <= 0) {
                return false;
            }
        }
        return true;
    }

    private static BOMInputStream bytes(Path path) throws IOException {
        return BOMInputStream.builder()
                .setPath(path)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
    }

    Reader open() throws IOException {
        return new InputStreamReader(bytes(path), charset);
    }

    /** The first characters, without the spaces before them. */
    String start() {
        try (Reader in = open()) {
            char[] start = new char[SAMPLE];
            return new String(start, 0, IOUtils.read(in, start)).stripLeading();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
