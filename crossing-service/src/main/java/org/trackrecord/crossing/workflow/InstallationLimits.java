package org.trackrecord.crossing.workflow;

import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.trackrecord.crossing.history.HistoryEntry;
import org.trackrecord.crossing.history.Remark;
import org.trackrecord.crossing.history.StoredStudies;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.method.MeasureTaken;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** Every study's state stays in the service's memory, and in that of standalone's database. */
final class InstallationLimits {
    static final String IN_WORDS = """
        An installation holds 10,000 studies. Together they can have 100,000 remarks, behaviour studies, measures and steps, \
        with 10,000,000 characters of text. A study's steps before its last 500 do not count.""";

    private InstallationLimits() {}

    /** @param after one study, as a write would leave it */
    static void check(StoredStudies all, StudyState after) {
        check(all, after, state -> Math.min(1, state.revision()), 10_000, Message.of("too-many-studies"));
        check(all, after, InstallationLimits::records, 100_000, Message.of("too-many-study-records"));
        check(all, after, InstallationLimits::characters, 10_000_000, Message.of("study-texts-too-long"));
    }

    /** Only growth takes room, so a write that needs none is taken even beyond the limit. */
    private static void check(
            StoredStudies all, StudyState after, ToLongFunction<StudyState> size, int most, Message tooMany) {
        long growth = size.applyAsLong(after) - size.applyAsLong(all.study(after.id()));
        if (growth > 0 && all.studies().values().stream().mapToLong(size).sum() + growth > most) {
            throw Refusal.tooLarge(tooMany.with("most", most));
        }
    }

    private static long records(StudyState state) {
        return (long) state.history().size()
                + state.remarks().size()
                + state.behaviourStudies().size()
                + state.measures().size();
    }

    private static long characters(StudyState state) {
        return Stream.of(
                        state.history().stream().map(HistoryEntry::detail),
                        state.remarks().stream().map(Remark::text),
                        state.remarks().stream()
                                .map(Remark::answer)
                                .filter(Objects::nonNull)
                                .map(Remark.Reply::text),
                        state.measures().stream().map(MeasureTaken::description))
                .mapToLong(texts ->
                        texts.filter(Objects::nonNull).mapToLong(String::length).sum())
                .sum();
    }
}
