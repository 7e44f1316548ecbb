package org.trackrecord.ingest.imports;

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
import java.util.TreeSet;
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

    private record Flag(Figure figure, String state, Message meaning) {}

    private record Sum(Key key, Figure figure) {}

    /** Makes a fault at the place that a value came from. */
    interface Place {
        Fault fault(Message what);
    }

    final ImportOptions options;
    final ImportNotes notes;
    private final Map<Key, Map<Figure, Double>> reports = new LinkedHashMap<>();
    private final Set<RecognisedLayout.Match> matches = new LinkedHashSet<>();
    private final Set<RecognisedLayout.Layout> layouts = new LinkedHashSet<>();
    private final Map<Flag, SortedSet<Integer>> flagged = new LinkedHashMap<>();
    private final Map<Sum, Map<FigureWithUnit.Part, Double>> sums = new LinkedHashMap<>();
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
        if (load > (long) MAX_REPORTS * Figure.values().length) {
            throw Refusal.tooLarge(Message.of("too-many-reports"));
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
        if (!options.sender().wants(state, notes)) {
            return false;
        }
        if (options.indicator() != null && options.indicator() != figure) {
            notes.leaveOut(Message.of("left-other-figure").with("figure", options.indicator()), figure.toString());
            return false;
        }
        return true;
    }

    void missing(Key key, Figure figure, String flags) {
        List<Message> meanings = EurostatFlags.meanings(flags);
        notes.leaveOut(
                meanings.isEmpty()
                        ? Message.of("left-missing")
                        : Message.of("left-missing-flagged").with("flags", meanings),
                name(key, figure));
    }

    /** A value that the file withdraws, also where an earlier row gave it. */
    void deleted(Key key, Figure figure, Place place) {
        reports.computeIfPresent(key, (any, figures) -> {
            figures.remove(figure);
            return figures.isEmpty() ? null : figures;
        });
        notes.leaveOut(Message.of("left-deleted"), name(key, figure));
        notes.warn(place.fault(about(Message.of("deleted-value"), key, figure)));
    }

    void take(Key key, FigureWithUnit indicator, BigDecimal number, String flags, Place place) {
        Figure figure = indicator.figure();
        Integer exponent = indicator.exponent();
        double value = (exponent == null || exponent == 0
                        ? number
                        : number.round(MEANT).scaleByPowerOfTen(exponent))
                .doubleValue();
        Optional<Message> fault = FigureRules.faultInYear(key.year(), options.clock())
                .or(() -> FigureRules.faultIn(figure, value, exponent != null)
                        .or(() -> scaledTwice(indicator, value))
                        .map(why -> about(Message.of("about-figure").with("fault", why), key, figure)));
        if (fault.isPresent()) {
            notes.faults().add(place.fault(fault.get()));
            return;
        }
        Double earlier = indicator.part() == FigureWithUnit.Part.WHOLE
                ? reports.computeIfAbsent(key, any -> new EnumMap<>(Figure.class))
                        .putIfAbsent(figure, value)
                : sums.computeIfAbsent(new Sum(key, figure), any -> new EnumMap<>(FigureWithUnit.Part.class))
                        .putIfAbsent(indicator.part(), value);
        if (earlier != null && earlier != value) {
            notes.faults()
                    .add(place.fault(about(
                            Message.of("given-twice").with("first", earlier).with("second", value), key, figure)));
        } else if (earlier != null) {
            notes.leaveOut(Message.of("left-repeat"), name(key, figure));
        } else if (FigureRules.faultIn(figure, value).isPresent()) {
            notes.warn(place.fault(about(Message.of("short-distance").with("value", value), key, figure)));
        }
        for (Message meaning : EurostatFlags.meanings(flags)) {
            flagged.computeIfAbsent(
                            new Flag(
                                    figure,
                                    key.state(),
                                    flagged.size() < Faults.MAX_LISTED ? meaning : Message.of("flag-unlisted")),
                            any -> new TreeSet<>())
                    .add(key.year());
        }
    }

    private static String name(Key key, Figure figure) {
        return key.state() + " " + key.year() + " " + figure;
    }

    private static Message about(Message what, Key key, Figure figure) {
        return what.with("state", key.state()).with("year", key.year()).with("figure", figure);
    }

    private static Optional<Message> scaledTwice(FigureWithUnit indicator, double value) {
        boolean scaled = indicator.exponent() != null && indicator.exponent() > 0;
        return scaled && indicator.figure() != Figure.PASSENGER_KM && value > MOST_TRAIN_KM
                ? Optional.of(Message.of("scaled-twice").with("value", value))
                : Optional.empty();
    }

    /** A part that is missing is not 0. */
    private void addUp(Sum sum, Map<FigureWithUnit.Part, Double> parts) {
        if (parts.size() == 2) {
            take(
                    sum.key(),
                    new FigureWithUnit(sum.figure(), null),
                    BigDecimal.valueOf(
                            parts.values().stream().mapToDouble(part -> part).sum()),
                    "",
                    Fault::of);
        } else {
            notes.ask(Fault.of(about(Message.of("one-part-only"), sum.key(), sum.figure())));
        }
    }

    /** Refuses the file if it has a fault or no figure. */
    FigureFile finish(String format) {
        sums.forEach(this::addUp);
        notes.check();
        if (reports.isEmpty()) {
            throw notes.nothing(Message.of("no-figures-in-file"));
        }
        flagged.forEach((flag, years) -> notes.warn(Fault.inField(
                flag.figure().toString(),
                Message.of("flagged")
                        .with("state", flag.state())
                        .with("years", years)
                        .with("figure", flag.figure())
                        .with("flag", flag.meaning()))));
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
