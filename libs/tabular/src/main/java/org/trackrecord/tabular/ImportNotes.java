package org.trackrecord.tabular;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.InWording;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/** What reading a file brings to light: faults, warnings, what must be confirmed and what was left out. Its size is bounded. */
public final class ImportNotes {
    private static final int MAX_REASONS = 200;
    private static final int MAX_EXAMPLES = 20;
    private static final int MAX_TO_CONFIRM = 200;
    private static final int MAX_UNREAD = 2000;
    private static final int MAX_UNREAD_LENGTH = 1000;

    /**
     * @param count how many rows, columns, sheets or values were left out for this reason
     * @param examples the first 20 that differ
     */
    public record LeftOut(
            @InWording String reason, String code, Map<String, Object> values, int count, List<String> examples)
            implements InWording.Owner {
        @Override
        public Message what() {
            return new Message(code, values);
        }
    }

    private static final class Tally {
        final Set<String> examples = new LinkedHashSet<>();
        int count;
    }

    private record Unread(String text, Fault fault, Predicate<String> isRead) {}

    private final Faults faults = new Faults();
    private final Set<Fault> warnings = new LinkedHashSet<>();
    private final Set<Fault> toConfirm = new LinkedHashSet<>();
    private final Map<List<?>, Unread> unread = new LinkedHashMap<>();
    private final Map<Message, Tally> reasons = new LinkedHashMap<>();
    private int unlisted;
    private int unlistedToConfirm;

    public Faults faults() {
        return faults;
    }

    public void warn(Fault warning) {
        if (warnings.size() < Faults.MAX_LISTED) {
            warnings.add(warning);
        } else {
            unlisted++;
        }
    }

    /** A warning that also keeps an import from being stored, until its sender has confirmed the dry run. */
    public void ask(Fault warning) {
        if (toConfirm.size() < MAX_TO_CONFIRM) {
            toConfirm.add(warning);
        } else {
            unlistedToConfirm++;
        }
    }

    /**
     * Text that gave no value may still say what the values are, so it must be confirmed. What a column repeats is shown once.
     *
     * @param place makes the fault that shows the text
     * @param isRead asked once the whole file is read: whether the text only repeats what was read
     */
    public void passOver(String text, Function<String, Fault> place, Predicate<String> isRead) {
        String kept = cut(text, MAX_UNREAD_LENGTH);
        if (kept.isBlank()) {
            return;
        }
        Fault fault = place.apply(kept);
        List<?> key = Arrays.asList(fault.what(), fault.column() == null ? fault.row() : fault.column());
        if (unread.containsKey(key)) {
            return;
        }
        // Titles come after the cells, and matter most.
        if (unread.size() < (fault.column() == null ? 2 : 1) * MAX_UNREAD) {
            unread.put(key, new Unread(kept, fault, isRead));
        } else {
            unlistedToConfirm++;
        }
    }

    void askAboutUnread() {
        unread.values().stream()
                .filter(text -> !text.isRead().test(text.text()))
                .map(Unread::fault)
                .sorted(Comparator.comparing(fault -> fault.column() != null))
                .forEach(this::ask);
        unread.clear();
    }

    public List<Fault> toConfirm() {
        return withCount(toConfirm, unlistedToConfirm);
    }

    /** What must be confirmed comes first. */
    public List<Fault> warnings() {
        return Stream.concat(toConfirm().stream(), withCount(warnings, unlisted).stream())
                .toList();
    }

    private static List<Fault> withCount(Set<Fault> listed, int more) {
        return Stream.concat(
                        listed.stream(),
                        Stream.of(Fault.of(Message.of("more-warnings").with("count", more)))
                                .limit(more > 0 ? 1 : 0))
                .toList();
    }

    public void leaveOut(Message reason, String what) {
        Tally tally = reasons.get(reason);
        if (tally == null) {
            tally = reasons.computeIfAbsent(
                    reasons.size() < MAX_REASONS ? reason : Message.of("left-other-reasons"), key -> new Tally());
        }
        tally.count++;
        if (tally.examples.size() < MAX_EXAMPLES) {
            tally.examples.add(cut(what, 200));
        }
    }

    public List<LeftOut> leftOut() {
        return reasons.entrySet().stream()
                .map(entry -> new LeftOut(
                        entry.getKey().toString(),
                        entry.getKey().code(),
                        entry.getKey().values(),
                        entry.getValue().count,
                        List.copyOf(entry.getValue().examples)))
                .toList();
    }

    /** Refuses a file that has a fault. What was not understood is often its cause, and follows the faults. */
    public void check() {
        if (faults.count() > 0) {
            throw faults.refusal()
                    .with(Stream.concat(faults.listed().stream(), toConfirm().stream())
                            .toList());
        }
    }

    /** The refusal of a file that gave nothing, with the reasons. */
    public Refusal nothing(Message why) {
        return Refusal.invalid(why)
                .with(Stream.concat(
                                leftOut().stream()
                                        .map(part -> Fault.of(Message.of("left-out")
                                                .with("reason", part.what())
                                                .with("examples", String.join("; ", part.examples())))),
                                warnings().stream())
                        .toList());
    }

    private static String cut(String text, int length) {
        return text.length() > length ? text.substring(0, length) + "…" : text;
    }
}
