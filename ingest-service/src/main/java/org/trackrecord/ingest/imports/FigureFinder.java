package org.trackrecord.ingest.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trackrecord.input.Fault;
import org.trackrecord.input.LooseText;
import org.trackrecord.input.Message;
import org.trackrecord.reports.Figure;
import org.trackrecord.tabular.Headings;
import org.trackrecord.tabular.Row;
import org.trackrecord.tabular.Table;

/** Finds the figure and the unit of each value in a {@link TableAxes}. */
final class FigureFinder {
    private static final int MAX_REMEMBERED = 1000;

    /** The only codes of the Agency's that we know. Other rows are matched by their description. */
    private static final Map<String, FigureWithUnit> CODES = Map.of(
            "n00", new FigureWithUnit(Figure.SIGNIFICANT_ACCIDENTS, 0), "r01", new FigureWithUnit(Figure.TRAIN_KM, 6));

    private final Table table;
    private final TableAxes axes;
    private final ImportedFigures imported;

    private final Map<List<String>, Optional<FigureWithUnit>> known = new HashMap<>();
    private final Map<String, Boolean> figureNames = new HashMap<>();
    private String code = "";
    private String description = "";

    FigureFinder(Table table, TableAxes axes, ImportedFigures imported) {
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
            description = table.headings().meaning(row.text(axes.indicator()));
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
                            + (axes.layout() == RecognisedLayout.Layout.WIDE
                                            && name.equals(table.header().text(column))
                                    ? table.heading(column)
                                    : name))
                    .strip();
            indicator.ifPresent(
                    found -> imported.match(label.isEmpty() ? "indicator=" + found.figure() : label, found));
            table.passOverMarks(row, axes.indicator());

            if (known.size() < MAX_REMEMBERED && String.join("", key).length() < 1000) {
                known.put(key, indicator);
            }
        }
        return indicator;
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
                    Message.of("code-differs")
                            .with("named", byName.get().figure())
                            .quoting("code", code)
                            .with("coded", byCode.figure()));
            return Optional.empty();
        }
        if (byCode != null && byName.isEmpty()) {
            table.passOver(row, axes.indicator());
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
                    axes.indicator() < 0 ? Message.of("figure-not-named") : Message.of("names-no-figure"));
        } else if (axes.layout() == RecognisedLayout.Layout.AGENCY_WORKBOOK) {
            imported.notes.leaveOut(Message.of("left-other-indicator"), code + " " + name);
        } else {
            unknown(row, axes.indicator(), name);
        }
        return Optional.empty();
    }

    /** A slip is a fault. Anything else is left out, and must be confirmed. */
    private void unknown(Row row, int column, String name) {
        if (name.equals(Headings.IGNORE)) {
            table.notes().leaveOut(Message.of("left-ignored"), row.text(column));
            return;
        }
        FigureNames.slipIn(name).ifPresent(why -> table.fault(row, column, why));
        table.notes().passOver(name, text -> table.at(row, column, Table.unknown(text)), text -> false);
        table.notes().leaveOut(Message.of("left-unknown-figure"), name);
    }

    private Optional<FigureWithUnit> inUnit(Row row, FigureWithUnit indicator, String unit) {
        Optional<FigureWithUnit> scaled = FigureNames.withUnit(indicator.figure(), unit);
        if (scaled.isPresent() && scaled.get().exponent() == null) {
            return Optional.of(indicator);
        }
        if (scaled.isEmpty()
                || (indicator.exponent() != null
                        && !indicator.exponent().equals(scaled.get().exponent()))) {
            table.fault(
                    row,
                    axes.unit(),
                    (scaled.isEmpty() ? Message.of("not-a-unit-of") : Message.of("unit-differs"))
                            .quoting("text", unit)
                            .with("figure", indicator.figure()));
            return Optional.empty();
        }
        return Optional.of(indicator.in(scaled.get().exponent()));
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
        imported.notes.leaveOut(Message.of("left-no-unit"), code + " " + description);
        imported.notes.warn(
                Fault.inField(figure.toString(), Message.of("states-no-unit").quoting("text", description)));
        return false;
    }
}
