package org.trackrecord.ingest.imports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Faults;
import org.trackrecord.input.LooseText;
import org.trackrecord.reports.Figure;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;
import org.trackrecord.tabular.TextCheck;
import org.trackrecord.tabular.UnreadText;

/** Finds the figure and the unit of each value in a {@link TableAxes}. */
final class FigureFinder {
    private static final int MAX_REMEMBERED = 1000;

    /** The only codes of the Agency's that we know. Other rows are matched by their description. */
    private static final Map<String, FigureWithUnit> CODES = Map.of(
            "n00", new FigureWithUnit(Figure.SIGNIFICANT_ACCIDENTS, 0), "r01", new FigureWithUnit(Figure.TRAIN_KM, 6));

    private final Table table;
    private final TableAxes axes;
    private final ImportedFigures imported;
    private final SurroundingText text;
    private final Set<String> vague = new HashSet<>();
    private final Map<List<String>, Optional<FigureWithUnit>> known = new HashMap<>();
    private final Map<String, Boolean> figureNames = new HashMap<>();
    private String code = "";
    private String description = "";

    FigureFinder(Table table, TableAxes axes, ImportedFigures imported, SurroundingText text) {
        this.text = text;
        this.table = table;
        this.axes = axes;
        this.imported = imported;
    }

    /** The Agency names an indicator only on the first row of its block. */
    void enter(Row row) {
        boolean named =
                !row.text(axes.code()).isEmpty() || !row.text(axes.indicator()).isEmpty();
        if (named || axes.layout() != RecognisedLayout.Layout.AGENCY_WORKBOOK) {
            code = row.text(axes.code());
            description = row.text(axes.indicator());
        }
    }

    /** Empty after recording a fault, or why the value is left out. */
    Optional<FigureWithUnit> of(Row row, int column) {
        String heading = axes.header().text(column);
        String name = name(column);
        String headingUnit = axes.layout() == RecognisedLayout.Layout.LONG
                ? TableAxes.unitOfValue(heading).orElse("")
                : "";
        List<String> key = List.of(code, name, headingUnit, row.text(axes.unit()));
        Optional<FigureWithUnit> indicator = known.get(key);
        if (indicator == null) {
            indicator = named(row, name)
                    .flatMap(found -> inUnit(row, found, headingUnit))
                    .flatMap(found -> inUnit(row, found, row.text(axes.unit())))
                    .filter(this::hasKnownUnit);
            String label = (code + " "
                            + (name.isEmpty() && code.isEmpty() ? "indicator=" + imported.options.indicator() : name))
                    .strip();
            indicator.ifPresent(found -> imported.match(label, found));
            table.passOverMarks(row, axes.indicator());
            if (vague.size() < MAX_REMEMBERED && FigureNames.isVague(name)) {
                vague.add(name);
            }
            if (known.size() < MAX_REMEMBERED && String.join("", key).length() < 1000) {
                known.put(key, indicator);
            }
        }
        return indicator;
    }

    /** For a value whose figure has been found: see {@link FigureNames#isVague}. */
    boolean isVague(int column) {
        return vague.contains(name(column));
    }

    /** Whether the row that was entered is one of a figure. */
    boolean namesFigure() {
        return axes.indicator() < 0 || CODES.containsKey(LooseText.key(code)) || isFigure(description);
    }

    private boolean isFigure(String name) {
        Boolean remembered = figureNames.get(name);
        boolean figure = remembered == null ? FigureNames.named(name).isPresent() : remembered;
        if (figureNames.size() < MAX_REMEMBERED && name.length() < 1000) {
            figureNames.put(name, figure);
        }
        return figure;
    }

    private String name(int column) {
        return axes.layout() == RecognisedLayout.Layout.WIDE ? axes.header().text(column) : description;
    }

    private Optional<FigureWithUnit> named(Row row, String name) {
        Optional<FigureWithUnit> byName = FigureNames.named(name);
        FigureWithUnit byCode = CODES.get(LooseText.key(code));
        if (byCode != null && byName.isPresent() && byName.get().figure() != byCode.figure()) {
            table.fault(
                    row,
                    axes.indicator(),
                    "describes %s, but the code %s is %s".formatted(byName.get().figure(), code, byCode.figure()));
            return Optional.empty();
        }
        if (byCode != null && byName.isEmpty()) {
            FiguresRead coded = new FiguresRead();
            coded.add("", false, byCode, false);
            table.passOver(UnreadText.Kind.SECTION, row, axes.indicator(), coded);
        }
        if (byCode != null) {
            return byName.filter(found -> found.exponent() != null).or(() -> Optional.of(byCode));
        }
        if (byName.isPresent()) {
            return byName;
        }
        Figure stated = imported.options.indicator();
        if (axes.indicator() < 0 && stated != null) {
            return Optional.of(new FigureWithUnit(stated, null));
        }
        if (name.isEmpty() && code.isEmpty()) {
            table.fault(
                    row,
                    axes.indicator(),
                    axes.indicator() < 0
                            ? "the file does not say which figure it holds. Name it, as in indicator=trainKm"
                            : "names no figure");
        } else if (axes.layout() == RecognisedLayout.Layout.AGENCY_WORKBOOK) {
            imported.notes.leaveOut("an indicator that matches no figure", code + " " + name);
            table.passOver(UnreadText.Kind.CELL, row, name.isEmpty() ? axes.code() : axes.indicator(), TextCheck.NONE);
            text.leftOut(name);
        } else {
            unknown(row, axes.indicator(), name);
        }
        return Optional.empty();
    }

    /** A slip is a fault. Anything else is left out, with a warning. */
    void unknown(Row row, int column, String name) {
        text.leftOut(name);
        FigureNames.slipIn(name).ifPresentOrElse(why -> table.fault(row, column, why), () -> {
            table.warn(row, column, Faults.quote(name) + " is not a known figure, and is left out");
            table.notes().leaveOut("not a known figure", name);
        });
    }

    private Optional<FigureWithUnit> inUnit(Row row, FigureWithUnit indicator, String unit) {
        Optional<FigureWithUnit> scaled = FigureNames.withUnit(indicator.figure(), unit);
        if (scaled.isPresent() && scaled.get().exponent() == null) {
            return Optional.of(indicator);
        }
        if (scaled.isEmpty() || (indicator.exponent() != null && !scaled.get().equals(indicator))) {
            table.fault(
                    row,
                    axes.unit(),
                    Faults.quote(unit)
                            + (scaled.isEmpty() ? " is not a unit of " : " differs from the unit in the name of ")
                            + indicator.figure());
            return Optional.empty();
        }
        return scaled;
    }

    /** The Agency gives traffic in millions or thousands, so its plain km cannot be assumed. */
    private boolean hasKnownUnit(FigureWithUnit indicator) {
        Figure figure = indicator.figure();
        if (indicator.exponent() != null
                || figure.kind() != Figure.Kind.DISTANCE
                || figure == Figure.TRACK_KM
                || axes.layout() != RecognisedLayout.Layout.AGENCY_WORKBOOK) {
            return true;
        }
        imported.notes.leaveOut("a distance with no unit", code + " " + description);
        imported.notes.warn(Fault.inField(
                figure.toString(),
                Faults.quote(description)
                        + " states no unit, and is left out. Add one to its description, such as (million)"));
        return false;
    }
}
