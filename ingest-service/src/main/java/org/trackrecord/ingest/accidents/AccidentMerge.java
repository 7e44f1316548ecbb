package org.trackrecord.ingest.accidents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackrecord.ingest.accidents.AccidentImportResource.AccidentChange;
import org.trackrecord.ingest.ledger.FilingWarnings;
import org.trackrecord.ingest.ledger.Importer;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.Victims;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.web.Preconditions;

/**
 * A file's accidents laid over a ledger. An accident on record keeps its description, and its type unless the file gives one.
 *
 * @param changed those that are new, or differ from what is on record
 */
record AccidentMerge(Ledger before, List<Accident> changed) implements Importer.Merge {
    static AccidentMerge of(List<Accident> file, Predicate<Accident> unnamed, Ledger ledger) {
        List<Accident> changed =
                new ArrayList<>(newAmong(file.stream().filter(unnamed).toList(), ledger));
        for (Accident accident : file.stream().filter(unnamed.negate()).toList()) {
            Optional<Accident> known = ledger.accident(accident.state(), accident.id());
            if (known.isEmpty()) {
                changed.add(accident);
            } else {
                corrected(known.get(), accident).ifPresent(changed::add);
            }
        }
        return new AccidentMerge(ledger, changed);
    }

    private static Optional<Accident> corrected(Accident known, Accident given) {
        AccidentType type = given.type() == null ? known.type() : given.type();
        return isSame(given, known) && type == known.type()
                ? Optional.empty()
                : Optional.of(new Accident(
                        known.state(), known.id(), given.date(), given.casualties(), known.description(), type));
    }

    /** A row with no id can only repeat an accident on record or give it a type, and never replace one. Any other takes its day's next free id. */
    private static List<Accident> newAmong(List<Accident> unnamed, Ledger ledger) {
        Map<String, Map<LocalDate, List<Accident>>> unmatched = new HashMap<>();
        Map<String, Accident> fresh = new LinkedHashMap<>();
        for (Accident given : unnamed) {
            List<Accident> ofThatDay = unmatched
                    .computeIfAbsent(given.state(), state -> byDate(ledger, state))
                    .getOrDefault(given.date(), new ArrayList<>());
            ofThatDay.stream()
                    .filter(known -> isSame(known, given))
                    .min(Comparator.comparing(known -> known.type() != given.type()))
                    .ifPresentOrElse(
                            known -> {
                                ofThatDay.remove(known);
                                corrected(known, given).ifPresent(typed -> fresh.put(typed.key(), typed));
                            },
                            () -> {
                                String id = IntStream.iterate(1, number -> number + 1)
                                        .mapToObj(number -> given.date() + (number == 1 ? "" : "-" + number))
                                        .filter(name -> ledger.filed(Accident.keyOf(given.state(), name))
                                                        .isEmpty()
                                                && !fresh.containsKey(Accident.keyOf(given.state(), name)))
                                        .findFirst()
                                        .orElseThrow();
                                fresh.put(Accident.keyOf(given.state(), id), given.named(id));
                            });
        }
        return List.copyOf(fresh.values());
    }

    /** Refuses what the request forbids, or there is no room for. */
    @Override
    public void check(Preconditions conditions) {
        Importer.checkOnlyAdds(conditions, changed, before);
        AccidentLimits.check(changed, before);
    }

    @Override
    public List<AccidentChange> changes() {
        return changed.stream()
                .map(accident -> new AccidentChange(
                        accident.state(),
                        accident.id(),
                        accident.date(),
                        accident.type(),
                        accident.casualties(),
                        before.accident(accident.state(), accident.id())
                                .map(before::revision)
                                .orElse(null)))
                .toList();
    }

    @Override
    public void warn(ImportNotes notes) {
        FilingWarnings.outdated(changed, before, before.plus(changed)).forEach(notes::warn);
        Map<String, Map<LocalDate, List<Accident>>> onRecord = new HashMap<>();
        for (Accident accident : changed) {
            UnaryOperator<Message> about = what -> what.with("accident", accident.state() + " " + accident.id());
            FilingWarnings.of(accident, before)
                    .forEach(warning -> notes.warn(new Fault(
                            warning.field(),
                            null,
                            null,
                            about.apply(Message.of("about-accident").with("warning", warning.what())))));
            boolean namedAfterItsDay = accident.id().startsWith(accident.date() + "-");
            onRecord
                    .computeIfAbsent(accident.state(), state -> byDate(before, state))
                    .getOrDefault(accident.date(), List.of())
                    .stream()
                    .filter(other -> !other.id().equals(accident.id()) && (namedAfterItsDay || isSame(accident, other)))
                    .findFirst()
                    .ifPresent(other -> notes.warn(Fault.inField(
                            "id",
                            about.apply(
                                            isSame(accident, other)
                                                    ? Message.of("same-as-on-record")
                                                    : Message.of("added-beside"))
                                    .with("other", other.id()))));
        }
    }

    private static Map<LocalDate, List<Accident>> byDate(Ledger ledger, String state) {
        return ledger.accidents(state).stream()
                .collect(Collectors.groupingBy(Accident::date, Collectors.toCollection(ArrayList::new)));
    }

    /** A count of 0 is the same as none, and a type that is not given is the same as any. */
    private static boolean isSame(Accident one, Accident other) {
        return one.date().equals(other.date())
                && (one.type() == null || other.type() == null || one.type() == other.type())
                && Stream.of(Victims.values())
                        .allMatch(group -> one.killed(group) == other.killed(group)
                                && one.seriouslyInjured(group) == other.seriouslyInjured(group));
    }
}
