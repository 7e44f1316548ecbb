package org.trackrecord.ingest.imports;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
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
    record Verdict(@Nullable Taken taken, String reason, String what) {

        /** For one row or value of the series. Empty after counting it as left out. */
        Optional<Taken> apply(ImportedFigures imported) {
            if (taken == null) {
                imported.notes.leaveOut(reason, what);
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
            String other = "The dataset " + Faults.quote(name) + " is not one of rail casualties, accidents or traffic";
            if (stated == null) {
                throw Refusal.invalid(other + ". If it holds one of our figures, name it, as in indicator=trackKm.");
            }
            doubt(other + ", and is read as " + stated);
        } else if (!named && !ofRailways) {
            imported.notes.warn(Fault.of(
                    "The file does not name its table, and none of its codes is peculiar to railways. It is read as "
                            + (dataset != null ? dataset.id() : stated == null ? "no known table" : stated)));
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
            return leave("not a yearly series", name);
        }
        return byIndicator(rest, name, indicator -> byState(geo, name, indicator, place));
    }

    private Verdict byState(String geo, String name, FigureWithUnit indicator, ImportedFigures.Place place) {
        Optional<String> state = TableAxes.state(geo);
        if (state.isEmpty()) {
            if (!StateNames.isAggregate(geo)) {
                imported.notes.warn(place.fault(Faults.quote(geo) + " is not a known state, and is left out"));
            }
            return leave(StateNames.isAggregate(geo) ? "an aggregate" : "not a known state", geo);
        }
        imported.match(name.substring(0, Math.min(name.length(), 200)), indicator);
        return new Verdict(new Taken(state.get(), indicator), "", "");
    }

    private void checkKnown(String dimension, String code) {
        boolean known = EurostatCodes.isCode(dimension, code)
                || (dimension.equals("unit") && UNIT.matcher(code).matches());
        if (dataset != null && !dataset.has(dimension)) {
            doubt("%s has no dimension %s. Its %s is %s"
                    .formatted(
                            dataset.id(),
                            Faults.quote(dimension),
                            Faults.quote(code),
                            code.equals("TOTAL") ? "taken" : "left out"));
        } else if (!known) {
            String message = "%s is not a known code of %s, and is %s"
                    .formatted(
                            Faults.quote(code), Faults.quote(dimension), code.equals("TOTAL") ? "taken" : "left out");
            if (dataset == null) {
                imported.notes.warn(Fault.of(message));
            } else {
                doubt(message);
            }
        }
    }

    /** What is unknown in a table of railways is only left out. Elsewhere it may show a table of something else. */
    private void doubt(String message) {
        if (ofRailways) {
            imported.notes.warn(Fault.of(message));
        } else {
            imported.notes.contradict(Fault.of(message + ". This may not be a table of railways"));
        }
    }

    private Verdict byIndicator(Map<String, String> rest, String name, Function<FigureWithUnit, Verdict> known) {
        Matcher unit = UNIT.matcher(take(rest, "unit"));
        if (!unit.matches()) {
            return leave("a unit that no figure has", name);
        }
        Figure stated = imported.options.indicator();
        Optional<Figure> figure;
        if (dataset != null && dataset.measure.equals(unit.group(2))) {
            String person = "TOTAL".equals(rest.get("accident")) ? rest.getOrDefault("person", "") : "";
            if (person.equals("UNK")) {
                return leave("persons of unknown category, who count in the totals only", name);
            } else if (person.equals("OTH")
                    && dataset == EurostatDataset.EARLIER_CASUALTIES
                    && (named || stated == null)) {
                imported.notes.warn(
                        Fault.of(
                                "\"OTH\" is left out: in rail_ac_catvict, others include level-crossing users and unauthorised persons"
                                        + (named
                                                ? ""
                                                : ". If this file is from tran_sf_railvi, download it with all categories, or use indicator=othersKilled")));
                return leave("others who are not our others", name);
            }
            figure = dataset.figure(rest);
        } else if (stated == null) {
            return leave("the file does not say which figure this is (name it, as in indicator=trainKm)", name);
        } else if (unit.group(2).equals(measureOf(stated))) {
            figure = Optional.of(stated);
        } else {
            return leave("not the unit of " + stated, name);
        }
        return figure.filter(found -> rest.values().stream().allMatch("TOTAL"::equals))
                .map(found -> new FigureWithUnit(found, SCALES.get(unit.group(1))))
                .map(known)
                .orElseGet(() -> leave("a part of a total", name));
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
            imported.notes.faults().add(place.fault(Faults.quote(period) + " is not a year"));
        } else if (year.isEmpty()) {
            imported.notes.leaveOut("not a whole year from " + FigureRules.FIRST_YEAR + " on", period);
        }
        return year;
    }

    private static String take(Map<String, String> dimensions, String name) {
        return Objects.requireNonNullElse(dimensions.remove(name), "");
    }

    private static Verdict leave(String reason, String what) {
        return new Verdict(null, reason, what);
    }
}
