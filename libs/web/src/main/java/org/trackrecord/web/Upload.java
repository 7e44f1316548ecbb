package org.trackrecord.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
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

    private static final int QUEUE_TIMEOUT_SECONDS = 45;
    private static final Semaphore ON_DISK = new Semaphore(16, true);
    private static final Semaphore BEING_READ = new Semaphore(2, true);

    /** Hands the file to a reader, and deletes it after. */
    public <T> T read(InputStream body, Function<TableFile, T> reader) {
        DecimalMark mark =
                Params.optionalChoice("decimal", decimal, DecimalMark.class).orElse(null);
        Charset charset = Params.optional(encoding).map(Upload::charset).orElse(null);
        return holding(ON_DISK, () -> {
            Path folder = Files.createTempDirectory("trackrecord-upload-");
            try {
                Path file = folder.resolve("file");
                Path spare = folder.resolve("spare");
                receive(body, file, spare);
                return holding(BEING_READ, () -> {
                    try (TableFile tables = TableFile.open(file, mark, charset)) {
                        return reader.apply(tables);
                    }
                });
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        });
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

    private interface Work<T> {
        T run() throws IOException;
    }

    private static <T> T holding(Semaphore places, Work<T> work) {
        try {
            if (!places.tryAcquire(QUEUE_TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                throw Refusal.busy(Message.of("too-many-files"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.busy(Message.of("stopping"));
        }
        try {
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            places.release();
        }
    }
}
