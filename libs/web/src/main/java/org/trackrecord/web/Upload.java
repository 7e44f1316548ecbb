package org.trackrecord.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.io.file.PathUtils;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.MimeIOException;
import org.apache.james.mime4j.io.MaxLineLimitException;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.DecimalMark;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;
import org.trackrecord.tabular.TableFile;

/**
 * A file that comes as a request's raw body, under any content type, or as the one file of a multipart form. It waits
 * on disk, and only a few are read at a time, so the heap that uploads take does not grow with their number or size.
 */
public record Upload(
        @RestHeader("Content-Type") @Nullable String contentType,
        @RestQuery @Nullable String decimal,
        @RestQuery @Nullable String encoding) {

    static final int MAX_MEGABYTES = 50;
    static final long MAX_BYTES = (long) MAX_MEGABYTES * SizeLimits.MEGABYTE;

    /** With room for the boundaries and headers around a file of the largest size. */
    static final long MAX_FORM_BYTES = MAX_BYTES + 64 * 1024;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(45);
    private static final Turns ON_DISK = new Turns(16, LONGEST_WAIT, Message.of("too-many-files"));
    private static final Turns BEING_READ = new Turns(2, LONGEST_WAIT, Message.of("too-many-files"));

    /** Hands the file to a reader, and deletes it after. */
    public <T> T read(InputStream body, Function<TableFile, T> reader) {
        DecimalMark mark =
                Params.optionalChoice("decimal", decimal, DecimalMark.class).orElse(null);
        Charset charset = Params.optional(encoding).map(Upload::charset).orElse(null);
        try {
            return ON_DISK.take(() -> {
                Path folder = Files.createTempDirectory("trackrecord-upload-");
                try {
                    Path file = folder.resolve("file");
                    receive(body, file, folder.resolve("spare"));
                    return BEING_READ.take(() -> {
                        try (TableFile tables = TableFile.open(file, mark, charset)) {
                            return reader.apply(tables);
                        }
                    });
                } finally {
                    PathUtils.deleteDirectory(folder);
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip().replaceFirst("^(?=125\\d$)", "windows-"));
        } catch (IllegalArgumentException e) {
            throw Refusal.badParameter(
                    "encoding", Message.of("unknown-encoding").quoting("text", name));
        }
    }

    private void receive(InputStream body, Path file, Path spare) throws IOException {
        String type = Objects.requireNonNullElse(contentType, "");
        boolean form = type.toLowerCase(Locale.ROOT).startsWith("multipart/")
                && type.toLowerCase(Locale.ROOT).contains("boundary");
        try (OutputStream out = Files.newOutputStream(form ? spare : file)) {
            try {
                SizeLimits.copy(body, out, form ? MAX_FORM_BYTES : MAX_BYTES, () -> Bodies.tooLarge(MAX_MEGABYTES));
            } catch (IOException e) {
                throw Bodies.cutShort();
            }
        }
        if (form) {
            try (InputStream in = Files.newInputStream(spare)) {
                MultipartForm.saveFile(in, type, file);
            } catch (MimeException | MimeIOException | MaxLineLimitException e) {
                throw Refusal.malformed(Message.of("form-damaged"));
            }
        }
        if (Files.size(file) == 0) {
            throw Refusal.invalid(Message.of("file-empty"));
        }
    }
}
