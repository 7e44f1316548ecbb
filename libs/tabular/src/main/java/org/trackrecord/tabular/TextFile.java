package org.trackrecord.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;

/** A file of text, in the encoding that its byte-order mark or its bytes show. */
record TextFile(Path path, Charset charset, int markLength, TextSurvey survey) {
    private static final int SAMPLE = 512;

    /** The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    /** A byte-order mark is proof, so it goes before what the sender has stated. */
    static TextFile of(Path path, @Nullable Charset stated, ImportNotes notes) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(path)) {
            start = in.readNBytes(SAMPLE);
        }
        for (ByteOrderMark mark : MARKS) {
            if (Arrays.equals(mark.getBytes(), Arrays.copyOf(start, Math.min(start.length, mark.length())))) {
                TextFile marked = surveyed(path, Charset.forName(mark.getCharsetName()), mark.length());
                if (stated != null && !marked.charset.name().startsWith(stated.name())) {
                    warn(
                            notes,
                            "The file's byte-order mark shows %s, so it is not read as %s"
                                    .formatted(marked.charset, stated));
                }
                return marked.checked(notes);
            }
        }
        TextFile file = surveyed(path, stated == null ? unicode(start) : stated, 0);
        // Accents in a legacy encoding are hardly ever valid UTF-8, and one stray byte must not garble all the others.
        boolean legacy =
                stated == null && file.charset.equals(UTF_8) && file.survey.unreadable() > file.survey.accented();
        return legacy ? guessed(path, notes) : file.checked(notes);
    }

    private static TextFile surveyed(Path path, Charset charset, int markLength) throws IOException {
        try (Reader text = open(path, charset, markLength)) {
            return new TextFile(path, charset, markLength, TextSurvey.of(text));
        }
    }

    private static Charset unicode(byte[] start) {
        int[] zeros = new int[2];
        for (int at = 0; at < start.length; at++) {
            zeros[at % 2] += start[at] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= start.length / 4) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static TextFile guessed(Path path, ImportNotes notes) throws IOException {
        byte[] words = EncodingGuess.tellingWords(path);
        Charset charset = EncodingGuess.of(words);
        warn(
                notes,
                "The file does not state its encoding. It is read as %s, which gives %s. If that is wrong, name the encoding, as in encoding=iso-8859-2"
                        .formatted(charset, Faults.quote(new String(words, charset).strip())));
        return surveyed(path, charset, 0);
    }

    private TextFile checked(ImportNotes notes) {
        if (survey.unreadable() > 0) {
            warn(
                    notes,
                    "Some bytes of the file are not %s, and are read as %s".formatted(charset, TextSurvey.UNREADABLE));
        }
        return this;
    }

    private static void warn(ImportNotes notes, String message) {
        notes.warn(Fault.inField("encoding", message));
    }

    Reader open() throws IOException {
        return open(path, charset, markLength);
    }

    private static Reader open(Path path, Charset charset, int markLength) throws IOException {
        InputStream in = Files.newInputStream(path);
        in.skipNBytes(markLength);
        return new InputStreamReader(in, charset);
    }

    /** The first characters, without the spaces before them. */
    String start() {
        try (Reader in = open()) {
            char[] start = new char[SAMPLE];
            return new String(start, 0, Math.max(0, in.read(start))).stripLeading();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
