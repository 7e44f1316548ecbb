package org.trackrecord.crossing.pages;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.trackrecord.crossing.history.StudyJson;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.method.Evaluation;
import org.trackrecord.crossing.method.LineChecks;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.crossing.workflow.Studies;

/** Loads a study and renders it, within one turn of the workload. */
@Singleton
public final class StudyViewLoader {
    private final Studies studies;
    private final WorkloadLimiter workload;
    private final Clock clock;

    StudyViewLoader(Studies studies, WorkloadLimiter workload, Clock clock) {
        this.clock = clock;
        this.studies = studies;
        this.workload = workload;
    }

    public <T> T render(String id, Function<StudyView, T> renderer) {
        StudyState state = studies.get(id);
        int bytes = Math.max(
                state.latest().summary().bytes(), state.inService().summary().bytes());
        return workload.withSize(bytes, () -> renderer.apply(load(state)));
    }

    private StudyView load(StudyState state) {
        Study study = StudyJson.read(studies.content(state, state.latest()));
        Evaluation evaluation = Evaluation.of(study).lacking(state.openRemarks());
        LocalDate openedOn = state.openedOn();
        if (openedOn == null) {
            return new StudyView(state, study, evaluation, null, List.of());
        }
        Study built = state.validation() != null ? study : StudyJson.read(studies.content(state, state.inService()));
        LineChecks checks = LineChecks.of(built, openedOn, state.behaviourStudies(), LocalDate.now(clock))
                .with(state.measures());
        return new StudyView(
                state, study, evaluation, checks, TreatedLine.of(built).kept());
    }
}
