package org.trackrecord.crossing.workflow;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trackrecord.crossing.history.StoredStudies;
import org.trackrecord.crossing.history.StudyEvent;
import org.trackrecord.crossing.history.StudyState;
import org.trackrecord.crossing.history.StudySummary;
import org.trackrecord.crossing.method.CrossingObservation;
import org.trackrecord.crossing.method.MeasureTaken;
import org.trackrecord.json.Author;
import org.trackrecord.json.Json;

class InstallationLimitsTest {
    private static final StudyEvent SAVED = new StudyEvent.Revised(
            "author", new StudySummary(null, 1, true, 0, 0, 1, 1, "digest", 2), Json.MAPPER.createObjectNode());
    private static final StudyState NEW = after(StudyState.blank("line"), SAVED, 1);

    @Test
    void theInstallationTakesItsLastStudyAndNoMore() {
        assertThatCode(() -> InstallationLimits.check(beside(null, 9_999, NEW), NEW))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> InstallationLimits.check(beside(null, 10_000, NEW), NEW))
                .hasMessageContaining("An installation can hold 10000 studies");
        assertThatCode(() -> InstallationLimits.check(beside(NEW, 12_000, NEW), after(NEW, SAVED, 1)))
                .doesNotThrowAnyException();
    }

    @Test
    void onlyTheStepsThatAreKeptCount() {
        StudyState oftenSaved = after(NEW, SAVED, 700);
        StudyState nearly = after(NEW, SAVED, 498);
        assertThatCode(() -> InstallationLimits.check(beside(nearly, 199, oftenSaved), after(nearly, SAVED, 1)))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> InstallationLimits.check(beside(null, 200, oftenSaved), NEW))
                .hasMessageContaining("can have 100000 steps");
        assertThatCode(() -> InstallationLimits.check(beside(oftenSaved, 300, oftenSaved), after(oftenSaved, SAVED, 1)))
                .doesNotThrowAnyException();
    }

    static Stream<StudyEvent> records() {
        return Stream.of(
                remark("Why?"),
                measure("A sign"),
                new StudyEvent.Observed(
                        "A", new CrossingObservation(LocalDate.EPOCH, "Office", 1, null, null, Map.of(), null, null)));
    }

    @ParameterizedTest
    @MethodSource("records")
    void everyKindOfRecordTakesRoomThoughItsStepTakesNone(StudyEvent record) {
        StudyState oftenSaved = after(NEW, SAVED, 700);
        assertThatThrownBy(() ->
                        InstallationLimits.check(beside(oftenSaved, 199, oftenSaved), after(oftenSaved, record, 1)))
                .hasMessageContaining("can have 100000 steps");
    }

    static Stream<StudyEvent> texts() {
        return Stream.of(
                remark("x"),
                new StudyEvent.RemarkAnswered("author", 1, "x"),
                measure("x"),
                new StudyEvent.Returned("expert", "x"));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void everyKindOfTextTakesRoom(StudyEvent oneCharacter) {
        StudyState wordy = after(NEW, remark("x".repeat(4000)), 25);
        StoredStudies full = beside(wordy, 99, wordy);
        assertThatCode(() -> InstallationLimits.check(full, after(wordy, SAVED, 1)))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> InstallationLimits.check(full, after(wordy, oneCharacter, 1)))
                .hasMessageContaining("can have 10000000 characters");
    }

    /** The crossing's id would count as the text of the step. */
    private static StudyEvent remark(String text) {
        return new StudyEvent.Remarked("expert", "", text);
    }

    private static StudyEvent measure(String description) {
        return new StudyEvent.MeasureRecorded(new MeasureTaken("", LocalDate.EPOCH, description));
    }

    private static StudyState after(StudyState before, StudyEvent event, int times) {
        StudyState state = before;
        for (int i = 0; i < times; i++) {
            state = state.after(event, Author.named("someone"), Instant.EPOCH);
        }
        return state;
    }

    /** @param own the study that is written, or null if it is new */
    private static StoredStudies beside(StudyState own, int count, StudyState other) {
        Map<String, StudyState> studies = new HashMap<>();
        for (int i = 0; i < count; i++) {
            studies.put("other-" + i, other);
        }
        if (own != null) {
            studies.put(own.id(), own);
        }
        return new StoredStudies(studies, Map.of());
    }
}
