package org.trackrecord.ingest.imports;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.requests.FigureRules;
import org.trackrecord.reports.requests.StateNames;
import org.trackrecord.tabular.Footnotes;

/** Tells which series of one of Eurostat's tables are our figures. Only yearly totals are. */
final class EurostatSeries {

    /** A series that is taken. */
    record Taken(String state, FigureWithUnit indicator) {}

    /** What becomes of a series: it is taken, or else left out for a reason. */
    record Verdict(@Nullable Taken taken, @Nullable Message reason, String what) {

        /** For one row or value of the series. Empty after counting it as left out. */
        Optional<Taken> apply(ImportedFigures imported) {
            if (taken == null) {
                imported.notes.leaveOut(Objects.requireNonNull(reason), what);
                return Optional.empty();
            }
            return imported.wants(taken.state(), taken.indicator().figure()) ? Optional.of(taken) : Optional.empty();
        }
    }

    private static final Map<String, Integer> SCALES = Map.of("", 0, "THS_", 3, "MIO_", 6, "BN_", 9);
    private static final Pattern UNIT = Pattern.compile("(|THS_|MIO_|BN_)(TRKM|PKM|KM|NR)");

    /** "ESTAT:TRAN_SF_RAILAC(1.0)", "tran_sf_railac__custom_123" and "tran_sf_railac$defaultview" are one table. */
    private static final Pattern AROUND_ID = Pattern.compile("^\\w+:(?=\\w)|(?:__custom|[$( ]).*", Pattern.DOTALL);

    private final ImportedFigures imported;
    private final @Nullable EurostatDataset dataset;
    private final boolean named;
    private final boolean ofRailways;

    /** @param name the table's id as the file has it; empty if it has none, and only then is the survey made */
    EurostatSeries(ImportedFigures imported, String name, Supplier<EurostatSurvey> survey) {
        this.imported = imported;
        String id = AROUND_ID.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
        named = !id.isEmpty();
        if (named) {
            dataset = EurostatDataset.withId(id).orElse(null);
            ofRailways = dataset != null || id.startsWith("rail_");
        } else {
            EurostatSurvey file = survey.get();
            dataset = EurostatDataset.like(file).orElse(null);
            ofRailways = file.isOfRailways();
        }
        explain(name);
    }

    private void explain(String name) {
        Figure stated = imported.options.indicator();
        if (named && dataset == null) {
            if (stated == null) {
                throw Refusal.invalid(Message.of("other-dataset").quoting("name", name));
            }
            doubt(Message.of("other-dataset-read-as").quoting("name", name).with("figure", stated));
        } else if (!named && !ofRailways && (dataset != null || stated != null)) {
            imported.notes.warn(Fault.of(Message.of("unnamed-dataset")
                    .with("table", dataset != null ? dataset.id() : Objects.requireNonNull(stated))));
        }
    }

    /**
     * Warns of what is odd about a series, and decides on it.
     *
     * @param dimensions codes by the {@link EurostatCodes#dimension} that they are of, without time
     */
    Verdict judge(Map<String, String> dimensions, ImportedFigures.Place place) {
        Map<String, String> rest = new LinkedHashMap<>(dimensions);
        String geo = take(rest, "geo");
        String name = String.join(",", rest.values());
        rest.forEach(this::checkKnown);
        if (!take(rest, "freq").matches("A?")) {
            return leave(Message.of("left-not-yearly"), name);
        }
        return byIndicator(rest, name, indicator -> byState(geo, name, indicator, place));
    }

    private Verdict byState(String geo, String name, FigureWithUnit indicator, ImportedFigures.Place place) {
        Optional<String> state = TableAxes.state(geo);
        if (state.isEmpty()) {
            if (!StateNames.isAggregate(geo)) {
                imported.notes.warn(place.fault(Message.of("state-left-out").quoting("text", geo)));
            }
            return leave(
                    StateNames.isAggregate(geo) ? Message.of("left-aggregate") : Message.of("left-unknown-state"), geo);
        }
        imported.match(StringUtils.left(name, 200), indicator);
        return new Verdict(new Taken(state.get(), indicator), null, "");
    }

    private void checkKnown(String dimension, String code) {
        boolean known = EurostatCodes.isCode(dimension, code)
                || (dimension.equals("unit") && UNIT.matcher(code).matches());
        UnaryOperator<Message> about = what -> what.quoting("dimension", dimension)
                .quoting("code", code)
                .with("outcome", code.equals("TOTAL") ? Message.of("is-taken") : Message.of("is-left-out"));
        if (dataset != null && !dataset.has(dimension)) {
            doubt(about.apply(Message.of("unknown-dimension").with("table", dataset.id())));
        } else if (!known) {
            Message unknown = about.apply(Message.of("unknown-code"));
            if (dataset == null) {
                imported.notes.warn(Fault.of(unknown));
            } else {
                doubt(unknown);
            }
        }
    }

    /** What is unknown in a table of railways is only left out. Elsewhere it may show a table of something else. */
    private void doubt(Message what) {
        if (ofRailways) {
            imported.notes.warn(Fault.of(what));
        } else {
            imported.notes.ask(Fault.of(Message.of("maybe-not-railways").with("doubt", what)));
        }
    }

    private Verdict byIndicator(Map<String, String> rest, String name, Function<FigureWithUnit, Verdict> known) {
        Matcher unit = UNIT.matcher(take(rest, "unit"));
        if (!unit.matches()) {
            return leave(Message.of("left-other-unit"), name);
        }
        Figure stated = imported.options.indicator();
        Optional<Figure> figure;
        if (dataset != null && dataset.measure.equals(unit.group(2))) {
            String person = "TOTAL".equals(rest.get("accident")) ? rest.getOrDefault("person", "") : "";
            if (person.equals("UNK")) {
                return leave(Message.of("left-unknown-persons"), name);
            } else if (person.equals("OTH")
                    && dataset == EurostatDataset.EARLIER_CASUALTIES
                    && (named || stated == null)) {
                imported.notes.warn(
                        Fault.of(named ? Message.of("earlier-others") : Message.of("maybe-earlier-others")));
                return leave(Message.of("left-earlier-others"), name);
            }
            figure = dataset.figure(rest);
        } else if (stated == null) {
            return leave(Message.of("figure-not-named"), name);
        } else if (unit.group(2).equals(measureOf(stated))) {
            figure = Optional.of(stated);
        } else {
            return leave(Message.of("left-not-its-unit").with("figure", stated), name);
        }
        return figure.filter(found -> rest.values().stream().allMatch("TOTAL"::equals))
                .map(found -> new FigureWithUnit(found, SCALES.get(unit.group(1))))
                .map(known)
                .orElseGet(() -> leave(Message.of("left-part-of-total"), name));
    }

    private static String measureOf(Figure figure) {
        return switch (figure) {
            case TRAIN_KM, PASSENGER_TRAIN_KM -> "TRKM";
            case PASSENGER_KM -> "PKM";
            case TRACK_KM -> "KM";
            default -> "NR";
        };
    }

    /** Empty after recording a fault, or why the period is left out. */
    static Optional<Integer> year(String period, ImportedFigures imported, ImportedFigures.Place place) {
        Optional<Integer> year = Footnotes.year(period).filter(found -> found >= FigureRules.FIRST_YEAR);
        if (year.isEmpty() && !period.matches("\\d{4}(-?[A-Z]\\d{1,2}|(-\\d\\d){0,2})")) {
            imported.notes
                    .faults()
                    .add(place.fault(Message.of("cell-not-a-year").quoting("text", period)));
        } else if (year.isEmpty()) {
            imported.notes.leaveOut(Message.of("left-not-a-year").with("first", FigureRules.FIRST_YEAR), period);
        }
        return year;
    }

    private static String take(Map<String, String> dimensions, String name) {
        return Objects.requireNonNullElse(dimensions.remove(name), "");
    }

    private static Verdict leave(Message reason, String what) {
        return new Verdict(null, reason, what);
    }
}
