package org.trackrecord.crossing.pages;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.CellFormulas;
import org.trackrecord.crossing.method.Guide;
import org.trackrecord.crossing.method.LineRisk;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Study;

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

    byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        HandoverMessages words = language.handover();
        List<TreatedCrossing> crossings = view.line();
        try (Workbook book = new Workbook(out, "TrackRecord", "1.0")) {
            Function<String, ResultSheet> sheet = name -> new ResultSheet(book.newWorksheet(name));
            ResultSheet line = sheet.apply(words.lineSheet());
            RatingSheet before = new RatingSheet(sheet.apply(words.beforeSheet()), language, view.study());
            RatingSheet after = new RatingSheet(sheet.apply(words.afterSheet()), language, view.study());
            ResultSheet diversions = sheet.apply(words.diversionSheet());
            ResultSheet works = sheet.apply(words.worksSheet());
            int sent = crossings(crossings, before, after, diversions);
            works(crossings, works, before, after);
            programme(crossings, sheet.apply(words.totalsSheet()), works);
            inputs(line);
            verdict(
                    line,
                    before,
                    after,
                    diversions.column(4, 1, Math.max(1, sent)),
                    works.column(5, 1, Math.max(1, crossings.size())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The diversions to one crossing stand together, so that no formula has to match ids. Gives their number. */
    private int crossings(List<TreatedCrossing> crossings, RatingSheet before, RatingSheet after, ResultSheet sheet) {
        HandoverMessages words = language.handover();
        sheet.headings(List.of(words.from(), words.to(), words.share(), words.divertedVehicles(), words.misdirected()));
        Map<String, List<Integer>> senders = new HashMap<>();
        for (int i = 0; i < crossings.size(); i++) {
            for (String to : crossings.get(i).option().divertTo().keySet()) {
                senders.computeIfAbsent(to, first -> new ArrayList<>()).add(i);
            }
        }
        String pedestrian = new CellFormulas(language.messages()::familyName).is(Family.PEDESTRIAN);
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

    private void works(List<TreatedCrossing> crossings, ResultSheet sheet, RatingSheet before, RatingSheet after) {
        StudyMessages words = language.messages();
        sheet.headings(
                List.of(
                        words.crossing(),
                        language.handover().position(),
                        language.handover().commune(),
                        words.roadName(),
                        words.treatment(),
                        words.cost(),
                        words.riskBefore(),
                        words.riskAfter(),
                        words.detail()),
                14,
                14,
                26,
                22,
                34,
                16,
                14,
                14,
                90);
        int row = 0;
        for (TreatedCrossing at : crossings) {
            sheet.put(++row, 0, at.crossing().id());
            sheet.put(row, 1, language.position(at.crossing().km()));
            sheet.put(row, 2, commune(at));
            sheet.put(row, 3, at.crossing().site().roadName());
            sheet.put(row, 4, at.kind(language));
            sheet.input(row, 5, at.option().cost());
            sheet.format(row, 5, ResultSheet.EUROS);
            sheet.formula(row, 6, before.cell("risk", row), ResultSheet.RISK);
            sheet.formula(row, 7, after.cell("risk", row), ResultSheet.RISK);
            sheet.put(row, 8, at.treatment(language));
        }
    }

    private void programme(List<TreatedCrossing> crossings, ResultSheet sheet, ResultSheet works) {
        StudyMessages words = language.messages();
        int last = Math.max(1, crossings.size());
        sheet.headings(List.of(words.treatment(), words.crossings(), words.cost()), 38, 18, 18);
        int next = totals(
                sheet,
                1,
                crossings.stream().map(at -> at.kind(language)),
                works.column(4, 1, last),
                works.column(5, 1, last));
        sheet.heading(next + 1, List.of(language.handover().commune(), words.crossings(), words.cost()));
        totals(
                sheet,
                next + 2,
                crossings.stream().map(this::commune),
                works.column(2, 1, last),
                works.column(5, 1, last));
    }

    /** SUMIF would take a name for a pattern. Gives the first free row. */
    private int totals(ResultSheet sheet, int first, Stream<String> groups, String names, String costs) {
        int row = first;
        for (String group : groups.distinct().toList()) {
            String members = "SUMPRODUCT(EXACT(" + names + "," + sheet.cell(row, 0) + ")*";
            sheet.put(row, 0, group);
            sheet.formula(row, 1, members + "1)");
            sheet.formula(row++, 2, members + costs + ")", ResultSheet.EUROS);
        }
        sheet.heading(row, List.of(language.messages().total()));
        sheet.formula(row, 1, "SUM(" + sheet.column(1, first - 1, row - 1) + ")");
        sheet.formula(row, 2, "SUM(" + sheet.column(2, first - 1, row - 1) + ")", ResultSheet.EUROS);
        return row + 1;
    }

    private String commune(TreatedCrossing at) {
        return Objects.requireNonNullElse(
                at.crossing().site().commune(), language.handover().noCommune());
    }

    private void inputs(ResultSheet sheet) {
        StudyMessages words = language.messages();
        Study study = view.study();
        sheet.cells().width(0, 48);
        sheet.cells().width(1, 28);
        sheet.put(0, 0, view.title());
        sheet.cells().style(0, 0).bold().set();
        sheet.put(
                1,
                0,
                words.studyRevision(view.state().id(), view.state().revision()) + " · "
                        + words.statusName(view.state().status()));
        sheet.put(2, 0, words.guide() + " (" + words.methodVersion(Guide.METHOD.version()) + "). " + words.guideNote());
        sheet.put(3, 0, language.handover().workbookHelp());
        input(sheet, TRACKS, words.tracks(), study.rail().tracks());
        input(sheet, TRAINS, words.trains(), study.rail().trainsPerDay());
        input(sheet, SPEED, words.speed(), study.rail().trainSpeedKmh());
        input(sheet, LEAST_TRAINS, language.handover().leastTrains(), CellFormulas.leastTrains(study));
        input(sheet, LENGTH, words.length() + " (km)", study.lengthKm());
        input(sheet, PER_KM, language.handover().limitPerKm(), LineRisk.limitPerKm(study));
    }

    private static void input(ResultSheet sheet, int row, String label, @Nullable Number value) {
        sheet.put(row, 0, label);
        sheet.input(row, 1, value);
    }

    private void verdict(ResultSheet sheet, RatingSheet before, RatingSheet after, String misdirected, String costs) {
        StudyMessages words = language.messages();
        List<String> labels = List.of(
                words.allowance(),
                words.riskBefore(),
                words.riskAfter(),
                words.unacceptable(),
                language.handover().misdirected(),
                language.handover().wronglyClosed(),
                words.costOfWorks());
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
        sheet.heading(VERDICT + 7, List.of(words.verdict(), ""));
        sheet.formula(
                VERDICT + 7,
                1,
                "IF(AND(%s<%s,SUM(%s)=0),\"%s\",\"%s\")"
                        .formatted(
                                sheet.cell(VERDICT + 2, 1),
                                sheet.cell(VERDICT, 1),
                                sheet.column(1, VERDICT + 3, VERDICT + 5),
                                words.complies(),
                                words.doesNotComply()));
    }
}
