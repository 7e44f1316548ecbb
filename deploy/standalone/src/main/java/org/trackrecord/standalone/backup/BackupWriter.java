package org.trackrecord.standalone.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.codec.digest.DigestUtils;

/** Writes a backup: gzipped JSON lines, with a header, the events and a trailer. */
public final class BackupWriter {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final GZIPOutputStream zipped;
    private final DigestOutputStream out;
    private long events;

    public BackupWriter(OutputStream file, boolean demo, Map<String, Integer> topics) throws IOException {
        zipped = new GZIPOutputStream(file, 1 << 16);
        out = new DigestOutputStream(zipped, DigestUtils.getSha256Digest());
        line(new BackupHeader(
                BackupHeader.FORMAT, BackupHeader.VERSION, Instant.now().toString(), demo, topics));
    }

    public void add(SavedEvent event) throws IOException {
        line(event);
        events++;
    }

    /** Ends the backup and gives its number of events. The stream stays open. */
    public long finish() throws IOException {
        line(new BackupTrailer(
                events, HexFormat.of().formatHex(out.getMessageDigest().digest())));
        zipped.finish();
        return events;
    }

    private void line(Object value) throws IOException {
        out.write(JSON.writeValueAsBytes(value));
        out.write('\n');
    }
}
