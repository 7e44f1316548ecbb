package org.trackrecord.eventstore.log;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far a partition has been folded. It never falls inside a submission.
 *
 * @param offset the next Kafka offset to read
 * @param position the number of accepted submissions
 * @param time when the last of them was accepted, in epoch milliseconds
 * @param submission the id of the last of them
 * @param lastRead by which to tell that the log is still the one that was folded
 * @param refused the submissions that were refused for a reason that can pass, so that a later copy is refused too
 */
public record Checkpoint(
        long offset, long position, long time, String submission, LastRead lastRead, List<String> refused) {
    public static final Checkpoint START = new Checkpoint(0, 0, 0, "", new LastRead(-1, ""), List.of());

    /** The last event before a checkpoint, whether it was accepted or not. */
    public record LastRead(long offset, String id) {}

    /** How many offsets lie between a log's checkpoints and these, over all partitions. */
    public static long behind(List<Checkpoint> checkpoints, List<Long> offsets) {
        return IntStream.range(0, checkpoints.size())
                .mapToLong(p -> Math.max(0, offsets.get(p) - checkpoints.get(p).offset()))
                .sum();
    }

    /** Whether any of a log's checkpoints lies past its partition's end. */
    public static boolean past(List<Checkpoint> checkpoints, List<Long> ends) {
        return IntStream.range(0, checkpoints.size())
                .anyMatch(p -> checkpoints.get(p).offset() > ends.get(p));
    }

    public static List<Long> offsets(List<Checkpoint> checkpoints) {
        return checkpoints.stream().map(Checkpoint::offset).toList();
    }

    /** The number of accepted submissions, over all partitions. */
    public static long position(List<Checkpoint> checkpoints) {
        return checkpoints.stream().mapToLong(Checkpoint::position).sum();
    }

    Checkpoint movedTo(long next, LastRead read) {
        return new Checkpoint(next, position, time, submission, read, refused);
    }

    /** Time never runs backwards along a partition. */
    Checkpoint accepting(Event<?> first) {
        return new Checkpoint(
                offset,
                position + 1,
                Math.max(time, first.time().toEpochMilli()),
                first.submission(),
                lastRead,
                refused);
    }

    Checkpoint refusing(String id) {
        return new Checkpoint(
                offset,
                position,
                time,
                submission,
                lastRead,
                Stream.concat(refused.stream(), Stream.of(id)).toList());
    }
}
