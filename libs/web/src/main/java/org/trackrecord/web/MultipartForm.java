package org.trackrecord.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RecursionMode;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;
import org.trackrecord.input.Spelling;

/** Takes the one file out of a multipart body. */
final class MultipartForm {
    private static final Pattern NAME = Pattern.compile("\\bname=\"?([^\";]*)");

    static void saveFile(InputStream in, String type, Path file) throws IOException, MimeException {
        MimeTokenStream parts = new MimeTokenStream(MimeConfig.custom()
                .setStrictParsing(true)
                .setMaxLineLen(8192)
                .setMaxContentLen(-1)
                .build());
        parts.setRecursionMode(RecursionMode.M_NO_RECURSE);
        parts.parseHeadless(in, type);
        String disposition = "";
        int files = 0;
        int headers = 0;
        for (EntityState state = parts.getState(); state != EntityState.T_END_OF_STREAM; state = parts.next()) {
            if (state == EntityState.T_START_BODYPART && ++headers > 50) {
                throw Refusal.tooLarge(Message.of("form-parts"));
            } else if (state == EntityState.T_FIELD
                    && parts.getField().getName().equalsIgnoreCase("Content-Disposition")) {
                disposition = parts.getField().getBody();
            } else if (state == EntityState.T_BODY) {
                String name = NAME.matcher(disposition)
                        .results()
                        .findFirst()
                        .map(found -> found.group(1))
                        .orElse("");
                if (disposition.contains("filename") || name.equals("file")) {
                    files++;
                    try (OutputStream out = Files.newOutputStream(file)) {
                        SizeLimits.copy(
                                parts.getDecodedInputStream(),
                                out,
                                Upload.MAX_BYTES,
                                () -> Bodies.tooLarge(Upload.MAX_MEGABYTES));
                    }
                } else if (Spelling.slipFor(name, QueryRules.KNOWN).isPresent()) {
                    // Passing over dryRun would turn a trial into a write.
                    throw Refusal.malformed(Message.of("option-in-form"));
                }
                disposition = "";
            }
        }
        if (files != 1) {
            throw Refusal.malformed(Message.of("form-files").with("count", files));
        }
    }
}
