package org.trackrecord.ingest.imports;

import static org.trackrecord.input.Numbers.plain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Report;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.tabular.ImportNotes;

/** Gathers the figures of a file, whatever its layout, and holds them to the rules of a report. */
final class ImportedFigures {
    private static final int MAX_MATCHES = 200;
    static final int MAX_REPORTS = 100_000;

    /** Beyond these digits a program's 53.55800000000001 million holds only the noise of its arithmetic. */
    private static final MathContext MEANT = new MathContext(15);

    /** The whole of Europe runs 4,500 million train-km a year. */
    private static final double MOST_TRAIN_KM = 1e10;

    /** Whose figure it is. */
    record Key(String state, int year, Source source) {}

    /** Makes a fault at the place that a value came from. */
    interface Place {
        Fault fault(String message);
    }

    final ImportOptions options;
    final ImportNotes notes;
    private final Map<Key, Map<Figure, Double>> reports = new LinkedHashMap<>();
    private final Set<RecognisedLayout.Match> matches = new LinkedHashSet<>();
    private final Set<RecognisedLayout.Layout> layouts = new LinkedHashSet<>();
    private final Map<String, SortedSet<Integer>> flagged = new TreeMap<>();
    private int load;

    ImportedFigures(ImportOptions options, ImportNotes notes) {
        this.options = options;
        this.notes = notes;
    }

    /** The source that the sender names, or else the one that files of this layout have. */
    Source source(Source usual) {
        return Objects.requireNonNullElse(options.source(), usual);
    }

    /** A note or a new code takes as long to read as a report does. */
    void countReport() {
        count(Figure.values().length);
    }

    /** @param figures how many a row can hold */
    void count(int figures) {
        load += figures;
        checkLoad(load);
    }

    static void checkLoad(long figures) {
        if (figures > (long) MAX_REPORTS * Figure.values().length) {
            throw Refusal.tooLarge("A file can hold 100,000 reports, notes and distinct codes. Split it.");
        }
    }

    void recognise(RecognisedLayout.Layout layout) {
        layouts.add(layout);
    }

    void match(String name, FigureWithUnit indicator) {
        if (matches.size() < MAX_MATCHES) {
            matches.add(new RecognisedLayout.Match(name, indicator.figure(), (long)
                    Math.pow(10, Objects.requireNonNullElse(indicator.exponent(), 0))));
        }
    }

    /** Whether the sender asked for this state and figure. */
    boolean wants(String state, Figure figure) {
        if (options.state() != null && !options.state().equals(state)) {
            notes.leaveOut("another state than " + options.state(), state);
            return false;
        }
        if (options.indicator() != null && options.indicator() != figure) {
            notes.leaveOut("another figure than " + options.indicator(), figure.toString());
            return false;
        }
        return true;
    }

    void missing(Key key, Figure figure, String flags) {
        String why = flags.isEmpty() ? "" : " (" + String.join(", ", EurostatFlags.meanings(flags)) + ")";
        notes.leaveOut("a missing value" + why, key.state() + " " + key.year() + " " + figure);
    }

    void take(Key key, FigureWithUnit indicator, BigDecimal number, String flags, Place place) {
        Figure figure = indicator.figure();
        Integer exponent = indicator.exponent();
        double value = (exponent == null || exponent == 0
                        ? number
                        : number.round(MEANT).scaleByPowerOfTen(exponent))
                .doubleValue();
        Supplier<String> name = () -> key.state() + " " + key.year() + ": " + figure + " ";
        Optional<String> fault = FigureRules.faultInYear(key.year(), options.clock())
                .map(Message::toString)
                .or(() -> FigureRules.faultIn(figure, value, exponent != null)
                        .map(Message::toString)
                        .or(() -> scaledTwice(indicator, value))
                        .map(why -> name.get() + why));
        if (fault.isPresent()) {
            notes.faults().add(place.fault(fault.get()));
            return;
        }
        Double earlier =
                reports.computeIfAbsent(key, any -> new EnumMap<>(Figure.class)).putIfAbsent(figure, value);
        if (earlier != null && earlier != value) {
            notes.faults()
                    .add(place.fault(
                            name.get() + "is given twice, as %s and as %s".formatted(plain(earlier), plain(value))));
        } else if (earlier != null) {
            notes.leaveOut("a repeat of the same value", name.get().strip());
        } else if (FigureRules.faultIn(figure, value).isPresent()) {
            notes.warn(place.fault(name.get() + "is only " + plain(value) + " km. Check the unit"));
        }
        for (String meaning : EurostatFlags.meanings(flags)) {
            String label = figure + " " + key.state() + " " + (flagged.size() < Faults.MAX_LISTED ? meaning : "other");
            flagged.computeIfAbsent(label, any -> new TreeSet<>()).add(key.year());
        }
    }

    private static Optional<String> scaledTwice(FigureWithUnit indicator, double value) {
        boolean scaled = indicator.exponent() != null && indicator.exponent() > 0;
        return scaled && indicator.figure() != Figure.PASSENGER_KM && value > MOST_TRAIN_KM
                ? Optional.of(
                        "would be " + plain(value) + " km in the unit that the file states, more than any network has")
                : Optional.empty();
    }

    /** Refuses the file if it has a fault or no figure. */
    FigureFile finish(String format) {
        notes.faults().check();
        if (reports.isEmpty()) {
            throw notes.nothing("The file holds no figures that can be taken.");
        }
        flagged.forEach((label, years) -> {
            String[] parts = label.split(" ", 3);
            notes.warn(Fault.inField(
                    parts[0],
                    "%s %s: %s is flagged: %s"
                            .formatted(
                                    parts[1],
                                    years.stream().map(String::valueOf).collect(Collectors.joining(", ")),
                                    parts[0],
                                    parts[2])));
        });
        List<Report> all = reports.entrySet().stream()
                .map(entry -> new Report(
                        entry.getKey().state(),
                        entry.getKey().year(),
                        entry.getKey().source(),
                        entry.getValue()))
                .sorted(Comparator.comparing(Report::key))
                .toList();
        return new FigureFile(all, new RecognisedLayout(List.copyOf(layouts), format, List.copyOf(matches)), notes);
    }
}
