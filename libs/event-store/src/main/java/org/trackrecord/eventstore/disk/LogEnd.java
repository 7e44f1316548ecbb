package org.trackrecord.eventstore.disk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;

/** How far a partition is known to reach: its next offset, and its number of accepted submissions. */
public record LogEnd(long offset, long position) {
    public static final LogEnd NONE = new LogEnd(0, 0);

    private static final int LINE = 32;

    public LogEnd max(LogEnd other) {
        return new LogEnd(Math.max(offset, other.offset), Math.max(position, other.position));
    }

    /** A line for each partition, and a checksum. The length never changes, and eight partitions fit in one sector. */
    static byte[] write(List<LogEnd> ends) {
        String lines = ends.stream()
                .map(end -> String.format(Locale.ROOT, "%015d %015d\n", end.offset, end.position))
                .collect(Collectors.joining());
        return (lines + checksum(lines)).getBytes(US_ASCII);
    }

    /** Empty if it is damaged. */
    static Optional<List<LogEnd>> read(byte[] file) {
        String text = new String(file, US_ASCII);
        String lines = text.substring(0, Math.max(0, text.length() - LINE));
        return text.equals(lines + checksum(lines))
                ? Optional.of(lines.lines()
                        .map(line -> line.split(" ", -1))
                        .map(numbers -> new LogEnd(Long.parseLong(numbers[0]), Long.parseLong(numbers[1])))
                        .toList())
                : Optional.empty();
    }

    private static String checksum(String lines) {
        return DigestUtils.sha256Hex(lines).substring(0, LINE - 1) + "\n";
    }
}
