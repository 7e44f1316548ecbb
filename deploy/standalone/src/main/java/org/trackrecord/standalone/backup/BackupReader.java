package org.trackrecord.standalone.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.trackrecord.standalone.CommandFailure;

/** Reads a backup, and refuses one that is damaged. */
public final class BackupReader {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The largest event, with every character escaped once more. */
    private static final int LONGEST_LINE = 26 * 1024 * 1024;

    private static final int BLOCK = 1 << 16;

    /** What a whole backup holds. */
    public record Contents(BackupHeader header, long events) {}

    private final Path file;
    private final MessageDigest digest = DigestUtils.getSha256Digest();

    /** What has been unpacked and not yet taken. */
    private final ByteBuffer ahead = ByteBuffer.allocate(BLOCK).limit(0);

    private BackupReader(Path file) {
        this.file = file;
    }

    public static Contents verify(Path file) throws IOException {
        return read(file, event -> {});
    }

    /** Damage may only show at the end, so {@link #verify} a file before you act on its events. */
    public static Contents read(Path file, Consumer<SavedEvent> visitor) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new CommandFailure("There is no file " + file + ".");
        }
        BackupReader reader = new BackupReader(file);
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(raw, BLOCK)) {
            return reader.read(in, visitor);
        } catch (ZipException e) {
            throw reader.damaged("it cannot be unpacked");
        } catch (EOFException e) {
            throw reader.damaged("it is cut short");
        } catch (JsonProcessingException e) {
            throw reader.damaged("a line of it is not what a backup holds");
        }
    }

    private Contents read(InputStream in, Consumer<SavedEvent> visitor) throws IOException {
        byte[] line = line(in);
        BackupHeader header = header(JSON.readTree(line));
        for (long events = 0; ; events++) {
            digest.update(line);
            line = line(in);
            JsonNode json = JSON.readTree(line);
            if (json.has("sha256")) {
                BackupTrailer expected =
                        new BackupTrailer(events, HexFormat.of().formatHex(digest.digest()));
                if (!expected.equals(JSON.treeToValue(json, BackupTrailer.class))
                        || ahead.hasRemaining()
                        || in.read() != -1) {
                    throw damaged("its checksum does not match");
                }
                return new Contents(header, events);
            }
            int partition = json.path("partition").asInt(-1);
            if (partition < 0
                    || partition
                            >= header.topics().getOrDefault(json.path("topic").asText(), 0)) {
                throw damaged("event " + (events + 1) + " is in a log that its header does not name");
            }
            visitor.accept(JSON.treeToValue(json, SavedEvent.class));
        }
    }

    private BackupHeader header(JsonNode json) throws JsonProcessingException {
        if (!json.path("format").asText().equals(BackupHeader.FORMAT)
                || !json.path("topics").isObject()) {
            throw damaged("it has no backup header");
        }
        if (json.path("version").asInt() > BackupHeader.VERSION) {
            throw new CommandFailure(
                    file + " is in format version " + json.path("version") + ", from a later TrackRecord.");
        }
        return JSON.treeToValue(json, BackupHeader.class);
    }

    private byte[] line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (line.size() <= LONGEST_LINE) {
            int end = ArrayUtils.indexOf(ahead.array(), (byte) '\n', ahead.position());
            boolean ends = end >= 0 && end < ahead.limit();
            int length = (ends ? end + 1 : ahead.limit()) - ahead.position();
            line.write(ahead.array(), ahead.position(), length);
            if (ends) {
                ahead.position(end + 1);
                return line.toByteArray();
            }
            int read = in.read(ahead.array());
            if (read < 0) {
                throw new EOFException();
            }
            ahead.position(0).limit(read);
        }
        throw damaged("a line of it is longer than any event");
    }

    private CommandFailure damaged(String why) {
        return new CommandFailure(
                file + " is damaged, or is not a TrackRecord backup: " + why + ". Nothing was changed.");
    }
}
