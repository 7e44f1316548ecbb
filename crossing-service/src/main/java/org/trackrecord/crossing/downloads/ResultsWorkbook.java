package org.trackrecord.crossing.downloads;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.CellFormulas;
import org.trackrecord.crossing.method.Guide;
import org.trackrecord.crossing.method.LineRisk;
import org.trackrecord.crossing.pages.Language;
import org.trackrecord.crossing.pages.StudyMessages;
import org.trackrecord.crossing.pages.StudyView;
import org.trackrecord.crossing.pages.TreatedCrossing;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.tabular.StoredResults;

/** A study in live formulas, from its traffic and scores to the line's verdict, with its programme of works. */
record ResultsWorkbook(StudyView view, Language language) {

    // The rows of the line's sheet.
    static final int TRACKS = 5;
    static final int TRAINS = 6;
    static final int SPEED = 7;
    static final int LEAST_TRAINS = 8;
    private static final int LENGTH = 9;
    private static final int PER_KM = 10;
    private static final int VERDICT = 12;

    private static final int CELLS_PER_CROSSING = 66;
    private static final int CELLS_PER_DIVERSION = 5;

    /** With each formula's result stored, for previews. */
    byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<TreatedCrossing> crossings = view.line();
        try {
            int sent;
            try (Workbook book = new Workbook(out, "TrackRecord", "1.0")) {
                sent = write(crossings, name -> new ResultSheet(book.newWorksheet(name)));
            }
            return StoredResults.addedTo(
                    out.toByteArray(), CELLS_PER_CROSSING * crossings.size() + CELLS_PER_DIVERSION * sent);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives the number of diversions. */
    private int write(List<TreatedCrossing> crossings, Function<String, ResultSheet> sheet) {
        ResultSheet line = sheet.apply(own().lineSheet());
        RatingSheet before = new RatingSheet(sheet.apply(own().beforeSheet()), language, view.study());
        RatingSheet after = new RatingSheet(sheet.apply(own().afterSheet()), language, view.study());
        ResultSheet diversions = sheet.apply(own().diversionSheet());
        WorksSheets works =
                new WorksSheets(crossings, sheet.apply(own().worksSheet()), sheet.apply(own().totalsSheet()), language);
        int sent = crossings(crossings, before, after, diversions);
        works.write(before, after);
        inputs(line);
        verdict(line, before, after, diversions.column(4, 1, Math.max(1, sent)), works.costs());
        return sent;
    }

    /** The diversions to one crossing stand together, so that no formula has to match ids. Gives their number. */
    private int crossings(List<TreatedCrossing> crossings, RatingSheet before, RatingSheet after, ResultSheet sheet) {
        sheet.headings(List.of(own().from(), own().to(), own().share(), own().divertedVehicles(), own().misdirected()));
        Map<String, List<Integer>> senders = new HashMap<>();
        for (int i = 0; i < crossings.size(); i++) {
            for (String to : crossings.get(i).option().divertTo().keySet()) {
                senders.computeIfAbsent(to, first -> new ArrayList<>()).add(i);
            }
        }
        String pedestrian = new CellFormulas(terms()::familyName).is(Family.PEDESTRIAN);
        int row = 0;
        for (TreatedCrossing to : crossings) {
            int first = row + 1;
            for (int sender : senders.getOrDefault(to.crossing().id(), List.of())) {
                TreatedCrossing from = crossings.get(sender);
                String vehicles = before.cell("own", sender + 1);
                String share = sheet.cell(++row, 2);
                sheet.put(row, 0, from.crossing().id());
                sheet.put(row, 1, to.crossing().id());
                sheet.input(row, 2, from.option().divertTo().get(to.crossing().id()));
                sheet.formula(row, 3, "ROUND(" + share + "*" + vehicles + ",6)");
                sheet.formula(
                        row,
                        4,
                        to.option().type() != Option.Type.CLOSE
                                ? "0"
                                : "IF(AND(" + share + ">0,OR(" + vehicles + ">0,"
                                        + pedestrian.replace("{family}", before.cell("family", sender + 1))
                                        + ")),1,0)");
            }
            before.addAsItIs(to.crossing());
            after.addTreated(to, before, row < first ? "0" : "SUM(" + sheet.column(3, first, row) + ")");
        }
        return row;
    }

    private void inputs(ResultSheet sheet) {
        Study study = view.study();
        sheet.cells().width(0, 48);
        sheet.cells().width(1, 28);
        sheet.put(0, 0, view.title());
        sheet.cells().style(0, 0).bold().set();
        sheet.put(
                1,
                0,
                terms().studyRevision(view.state().id(), view.state().revision()) + " · "
                        + terms().statusName(view.state().status()));
        sheet.put(
                2,
                0,
                terms().guide() + " (" + terms().methodVersion(Guide.METHOD.version()) + "). " + terms().guideNote());
        sheet.put(3, 0, own().help());
        input(sheet, TRACKS, terms().tracks(), study.rail().tracks());
        input(sheet, TRAINS, terms().trains(), study.rail().trainsPerDay());
        input(sheet, SPEED, terms().speed(), study.rail().trainSpeedKmh());
        input(sheet, LEAST_TRAINS, own().leastTrains(), Guide.leastTrains(study));
        input(sheet, LENGTH, terms().length() + " (km)", study.lengthKm());
        input(sheet, PER_KM, own().limitPerKm(), LineRisk.limitPerKm(study));
    }

    private static void input(ResultSheet sheet, int row, String label, @Nullable Number value) {
        sheet.put(row, 0, label);
        sheet.input(row, 1, value);
    }

    private void verdict(ResultSheet sheet, RatingSheet before, RatingSheet after, String misdirected, String costs) {
        List<String> labels = List.of(
                terms().allowance(),
                terms().riskBefore(),
                terms().riskAfter(),
                terms().unacceptable(),
                own().misdirected(),
                own().wronglyClosed(),
                terms().costOfWorks());
        for (int i = 0; i < labels.size(); i++) {
            sheet.put(VERDICT + i, 0, labels.get(i));
        }
        sheet.formula(VERDICT, 1, sheet.cell(LENGTH, 1) + "*" + sheet.cell(PER_KM, 1), ResultSheet.RISK);
        sheet.formula(VERDICT + 1, 1, "SUM(" + before.all("risk") + ")", ResultSheet.RISK);
        sheet.formula(VERDICT + 2, 1, "SUM(" + after.all("risk") + ")", ResultSheet.RISK);
        sheet.formula(VERDICT + 3, 1, "COUNTIF(" + after.all("acceptable") + ",0)");
        sheet.formula(VERDICT + 4, 1, "SUM(" + misdirected + ")");
        sheet.formula(VERDICT + 5, 1, "SUM(" + after.all("wronglyClosed") + ")");
        sheet.formula(VERDICT + 6, 1, "SUM(" + costs + ")", ResultSheet.EUROS);
        sheet.heading(VERDICT + 7, List.of(terms().verdict(), ""));
        sheet.formula(
                VERDICT + 7,
                1,
                "IF(AND(%s<%s,SUM(%s)=0),\"%s\",\"%s\")"
                        .formatted(
                                sheet.cell(VERDICT + 2, 1),
                                sheet.cell(VERDICT, 1),
                                sheet.column(1, VERDICT + 3, VERDICT + 5),
                                terms().complies(),
                                terms().doesNotComply()));
    }

    private StudyMessages terms() {
        return language.messages();
    }

    private WorkbookMessages own() {
        return language.bundle(WorkbookMessages.class);
    }
}
