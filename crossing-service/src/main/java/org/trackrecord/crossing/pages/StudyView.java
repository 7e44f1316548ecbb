package org.trackrecord.crossing.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.HistoryEntry;
import org.trackrecord.crossing.history.Remark;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.history.StudyStatus;
import org.trackrecord.crossing.method.CriticalityMatrix;
import org.trackrecord.crossing.method.Evaluation;
import org.trackrecord.crossing.method.FindingCode;
import org.trackrecord.crossing.method.KeptCrossing;
import org.trackrecord.crossing.method.LineChecks;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.json.Json;
import org.trackrecord.web.drawing.Drawing;

/**
 * What the page and the dossier show of a study.
 *
 * @param checks null until the line has opened
 * @param inService the crossings that the last validated plan keeps, once the line has opened
 */
public record StudyView(
        StudyState state,
        Study study,
        Evaluation evaluation,
        @Nullable LineChecks checks,
        List<KeptCrossing> inService) {
    private static final int MATRIX_SIDE = 4;
    private static final int MOST_REVISIONS = 200;

    public String title() {
        return Objects.requireNonNullElse(study.name(), state.id());
    }

    /** The share of its allowance that the line uses. */
    public double share() {
        return evaluation.verdict().lineRisk() / evaluation.verdict().lineLimit();
    }

    public boolean underLimit() {
        return evaluation.verdict().lineRisk() < evaluation.verdict().lineLimit();
    }

    /** Where the risk and the allowance end on a bar, in hundredths of its width. */
    public long riskBar() {
        return Math.round(100 * Math.min(1, share()));
    }

    public long limitBar() {
        return Math.round(100 / Math.max(1, share()));
    }

    public List<TreatedCrossing> line() {
        return TreatedCrossing.of(study, evaluation);
    }

    public List<DiagramRow> diagram() {
        return DiagramRow.of(line());
    }

    public @Nullable LineMap map() {
        return LineMap.of(line());
    }

    public List<Drawing> mapSheets(Language language) {
        LineMap map = map();
        return map == null ? List.of() : map.details(language);
    }

    public boolean limitRaised() {
        return evaluation.verdict().warnings().stream().anyMatch(warning -> warning.code() == FindingCode.LIMIT_RAISED);
    }

    public double riskBefore() {
        return evaluation.comparison().get(0).lineRisk();
    }

    /** Who wrote the present content. */
    public HistoryEntry written() {
        return state.entry(state.latest().studyRevision()).orElseThrow();
    }

    /** How many crossings meet each fate. */
    public Map<TreatedCrossing.Fate, Integer> fates() {
        Map<TreatedCrossing.Fate, Integer> counts = new EnumMap<>(TreatedCrossing.Fate.class);
        List.of(TreatedCrossing.Fate.values()).forEach(fate -> counts.put(fate, 0));
        line().forEach(crossing -> counts.merge(crossing.fate(), 1, Integer::sum));
        return counts;
    }

    /** The matrix by rows, the most frequent accidents first. */
    public List<List<CriticalityMatrix.Cell>> matrixRows() {
        List<CriticalityMatrix.Cell> cells = evaluation.matrix().cells();
        List<List<CriticalityMatrix.Cell>> rows = new ArrayList<>();
        for (int i = 0; i < cells.size(); i += MATRIX_SIDE) {
            rows.add(0, cells.subList(i, i + MATRIX_SIDE));
        }
        return rows;
    }

    /** How many crossings in service have no behaviour study on record. */
    public int unobserved() {
        Set<String> observed = state.observations().keySet();
        return (int)
                inService.stream().filter(kept -> !observed.contains(kept.id())).count();
    }

    /** Whether the line is open, and does not comply with what has been observed. */
    public boolean failing() {
        return checks != null && !checks.verdict().compliant();
    }

    /** What the forms need to correct a behaviour study or a measure. */
    public String recordsAsJson() {
        return Json.write(Map.of("observation", state.behaviourStudies(), "measure", state.measures()));
    }

    public int revisionsListed() {
        return Math.min(state.revision(), MOST_REVISIONS);
    }

    public boolean takesRemarks() {
        return state.status() == StudyStatus.SUBMITTED || state.status() == StudyStatus.RETURNED;
    }

    public List<Remark> remarksOpenFirst() {
        return state.remarks().stream()
                .sorted(Comparator.comparing(remark -> remark.answer() != null))
                .toList();
    }
}
