package org.trackrecord.tabular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.Refusal;

/** What reading a file brings to light: faults, warnings and what was left out. Its size is bounded. */
public final class ImportNotes {
    private static final int MAX_REASONS = 200;
    private static final int MAX_EXAMPLES = 20;

    /** Checking text is slow. Each piece counts 25 characters more than it has. */
    private static final int MAX_UNREAD_CHARACTERS = 100_000;

    private static final int MAX_UNREAD_LENGTH = 1000;

    /** So that the remarks of a long table leave room for the warnings about its figures. */
    private static final int MAX_QUOTED = 200;

    /**
     * @param count how many rows, columns, sheets or values were left out for this reason
     * @param examples the first 20 that differ
     */
    public record LeftOut(String reason, int count, List<String> examples) {}

    private final Faults faults = new Faults();
    private final Set<Fault> warnings = new LinkedHashSet<>();
    private final Set<Fault> contradictions = new LinkedHashSet<>();
    private final Map<UnreadText, TextCheck> unread = new LinkedHashMap<>();
    private final Set<String> unreadKeys = new HashSet<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, Set<String>> examples = new HashMap<>();
    private int unlisted;
    private int unreadCharacters;
    private int unchecked;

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
    public void contradict(Fault warning) {
        if (contradictions.size() < MAX_QUOTED) {
            contradictions.add(warning);
        }
    }

    /** Keeps a text for {@link #checkUnread}. What many cells repeat is kept once. */
    public void passOver(UnreadText text, TextCheck check) {
        String kept = text.text().length() > MAX_UNREAD_LENGTH
                ? text.text().substring(0, MAX_UNREAD_LENGTH) + "…"
                : text.text();
        boolean inCells = text.place().column() != null && text.kind() != UnreadText.Kind.GROUP_HEADING;
        String key = text.kind()
                + (inCells
                        ? text.place().column() + text.place().message()
                        : text.place().describe())
                + kept;
        if (kept.isBlank() || unreadKeys.contains(key)) {
            return;
        }
        // Titles come last, and matter most.
        boolean title = text.kind() == UnreadText.Kind.TITLE || text.kind() == UnreadText.Kind.SHEET_NAME;
        if (unreadCharacters < (title ? 2 : 1) * MAX_UNREAD_CHARACTERS) {
            unreadCharacters += 25 + kept.length();
            unreadKeys.add(key);
            unread.put(new UnreadText(text.kind(), kept, text.place()), check);
        } else {
            unchecked++;
        }
    }

    /** Makes a contradiction or a warning of each text that is not understood. */
    void checkUnread() {
        List<UnreadText> unknown = new ArrayList<>();
        unread.forEach((text, check) -> check.contradiction(text)
                .ifPresentOrElse(why -> contradict(text.say(why)), () -> {
                    if (!check.understands(text)) {
                        unknown.add(text);
                    }
                }));
        unknown.sort(Comparator.comparing(UnreadText::kind));
        unknown.stream().limit(MAX_QUOTED).forEach(text -> warn(text.say("is not used")));
        if (unknown.size() > MAX_QUOTED) {
            warn(Fault.of((unknown.size() - MAX_QUOTED) + " more notes and remarks are not used"));
        }
        if (unchecked > 0) {
            warn(Fault.of(unchecked + " more notes and remarks are neither used nor checked"));
        }
    }

    public List<Fault> contradictions() {
        return List.copyOf(contradictions);
    }

    public void leaveOut(String reason, String what) {
        String listed = counts.size() < MAX_REASONS || counts.containsKey(reason) ? reason : "other reasons";
        counts.merge(listed, 1, Integer::sum);
        Set<String> some = examples.computeIfAbsent(listed, key -> new LinkedHashSet<>());
        if (some.size() < MAX_EXAMPLES) {
            some.add(what.length() > 200 ? what.substring(0, 200) + "…" : what);
        }
    }

    /** The contradictions come first. */
    public List<Fault> warnings() {
        List<Fault> all = new ArrayList<>(contradictions);
        all.addAll(warnings);
        if (unlisted > 0) {
            all.add(Fault.of(unlisted + " more warnings are not listed"));
        }
        return all;
    }

    public List<LeftOut> leftOut() {
        return counts.entrySet().stream()
                .map(entry -> new LeftOut(
                        entry.getKey(), entry.getValue(), List.copyOf(examples.getOrDefault(entry.getKey(), Set.of()))))
                .toList();
    }

    /** The refusal of a file that gave nothing, with the reasons. */
    public Refusal nothing(String detail) {
        return Refusal.invalid(detail)
                .with(Stream.concat(
                                leftOut().stream()
                                        .map(part -> Fault.of("left out, " + part.reason() + ": "
                                                + String.join("; ", part.examples()))),
                                warnings().stream())
                        .toList());
    }
}
