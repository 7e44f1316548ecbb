package org.trackrecord.crossing.downloads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.CellFormulas;
import org.trackrecord.crossing.method.KeptCrossing;
import org.trackrecord.crossing.pages.Language;
import org.trackrecord.crossing.pages.StudyMessages;
import org.trackrecord.crossing.pages.TreatedCrossing;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Study;

/** The workbook's sheet of crossings before the works, or after them. Both have the same rows and columns. */
final class RatingSheet {

    /** As formulas name them. */
    private static final List<String> COLUMNS = List.of(
            "id",
            "treatment",
            "family",
            "tracks",
            "trains",
            "speed",
            "own",
            "approachSpeed",
            "visibility",
            "queuing",
            "profile",
            "pedestrians",
            "collisions",
            "breaks",
            "diverted",
            "vehicles",
            "rated",
            "moment",
            "scoreTotal",
            "base",
            "adjustment",
            "severity",
            "risk",
            "ofConcern",
            "acceptable",
            "wronglyClosed");

    private static final Pattern NAME = Pattern.compile("\\{(\\w+)}");

    private final ResultSheet sheet;
    private final Language language;
    private final WorkbookMessages own;
    private final Study study;
    private final Map<String, String> rating = new HashMap<>();
    private int row;

    RatingSheet(ResultSheet sheet, Language language, Study study) {
        this.sheet = sheet;
        this.language = language;
        this.study = study;
        own = language.bundle(WorkbookMessages.class);
        StudyMessages m = language.messages();
        List<String> headings = new ArrayList<>(
                List.of(m.crossing(), m.treatment(), m.family(), m.tracks(), m.trains(), m.speed(), own.ownVehicles()));
        Stream.of(Criterion.values()).map(m::criterionName).forEach(headings::add);
        headings.addAll(List.of(
                own.collisions(),
                own.breaks(),
                own.divertedVehicles(),
                m.vehicles(),
                own.ratedTrains(),
                m.moment(),
                m.score(),
                m.baseOccurrence(),
                m.adjustment(),
                m.severity(),
                m.risk(),
                own.ofConcern(),
                m.acceptable(),
                own.wronglyClosed()));
        sheet.headings(headings, 14, 26, 20);
        CellFormulas formulas = new CellFormulas(m::familyName);
        rating.putAll(Map.of(
                "vehicles",
                "{own}+{diverted}",
                "rated",
                "MAX({trains}," + line(ResultsWorkbook.LEAST_TRAINS) + ")",
                "moment",
                "{rated}*{vehicles}",
                "scoreTotal",
                formulas.scoreTotal(),
                "base",
                formulas.baseOccurrence(),
                "adjustment",
                formulas.adjustment(),
                "severity",
                formulas.severity(),
                "risk",
                "{base}*{adjustment}*{severity}",
                "ofConcern",
                formulas.ofConcern(),
                "acceptable",
                formulas.acceptable()));
    }

    /** For another sheet's formula. */
    String cell(String column, int atRow) {
        return sheet.cell(atRow, COLUMNS.indexOf(column));
    }

    String all(String column) {
        return sheet.column(COLUMNS.indexOf(column), 1, Math.max(1, row));
    }

    void addAsItIs(Crossing crossing) {
        KeptCrossing kept = KeptCrossing.asItIs(study, crossing);
        begin(crossing, language.messages().asItIs());
        input("family", language.messages().familyName(crossing.family()));
        inputOr("tracks", crossing.rail().tracks(), line(ResultsWorkbook.TRACKS));
        inputOr("trains", crossing.rail().trainsPerDay(), line(ResultsWorkbook.TRAINS));
        inputOr("speed", crossing.rail().trainSpeedKmh(), line(ResultsWorkbook.SPEED));
        input("own", crossing.road().vehiclesPerDay());
        crossing.road().scores().keySet().forEach(criterion -> input(criterion.toString(), kept.points(criterion)));
        input("collisions", crossing.road().accidents().collisions10y());
        input("breaks", crossing.road().accidents().barrierBreaks10y());
        rate("0");
    }

    /** What the option does not change follows the sheet before the works. */
    void addTreated(TreatedCrossing at, RatingSheet before, String diverted) {
        Option option = at.option();
        begin(at.crossing(), language.messages().optionTypeName(option.type()));
        sheet.put(row, COLUMNS.indexOf("wronglyClosed"), at.crossing().forbids(option) ? 1 : 0);
        if (option.type() != Option.Type.KEEP) {
            sheet.formula(row, COLUMNS.indexOf("diverted"), diverted);
            sheet.put(row, COLUMNS.indexOf("risk"), 0);
            return;
        }
        KeptCrossing kept = new KeptCrossing(study, at.crossing(), option, 0);
        KeptCrossing asItIs = KeptCrossing.asItIs(study, at.crossing());
        Family family = option.changes().family();
        inputOr("family", family == null ? null : language.messages().familyName(family), before.cell("family", row));
        inputOr("speed", option.changes().trainSpeedKmh(), before.cell("speed", row));
        Stream.of("tracks", "trains", "own", "collisions", "breaks")
                .forEach(column -> inputOr(column, null, before.cell(column, row)));
        for (Criterion criterion : kept.family().criteria()) {
            // Another family may score the same observation differently.
            boolean changed = option.changes().scores().containsKey(criterion)
                    || kept.points(criterion) != asItIs.points(criterion);
            inputOr(
                    criterion.toString(),
                    changed ? kept.points(criterion) : null,
                    before.cell(criterion.toString(), row));
        }
        rate(diverted);
    }

    private void begin(Crossing crossing, String treatment) {
        row++;
        sheet.put(row, 0, crossing.id());
        sheet.put(row, 1, treatment);
    }

    private void rate(String diverted) {
        sheet.formula(row, COLUMNS.indexOf("diverted"), diverted);
        rating.forEach((column, formula) -> sheet.formula(
                row,
                COLUMNS.indexOf(column),
                NAME.matcher(formula)
                        .replaceAll(
                                name -> ResultSheet.letter(COLUMNS.indexOf(name.group(1))) + String.valueOf(row + 1))));
        Stream.of("base", "severity", "risk")
                .forEach(column -> sheet.format(row, COLUMNS.indexOf(column), ResultSheet.RISK));
    }

    private void input(String column, @Nullable Object value) {
        sheet.input(row, COLUMNS.indexOf(column), value);
    }

    private void inputOr(String column, @Nullable Object value, String formula) {
        if (value == null) {
            sheet.formula(row, COLUMNS.indexOf(column), formula);
        } else {
            input(column, value);
        }
    }

    private String line(int atRow) {
        return "'" + own.lineSheet() + "'!$B$" + (atRow + 1);
    }
}
