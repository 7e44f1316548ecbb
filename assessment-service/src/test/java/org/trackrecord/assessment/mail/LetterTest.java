package org.trackrecord.assessment.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.obligations.Duty;

class LetterTest {
    private static final LocalDate DUE = LocalDate.of(2027, 9, 30);
    private static final Duty REPORT = new Duty("FR/report/2026", "Report the figures of 2026", DUE, "/states/FR");
    private static final Duty ANSWER = new Duty("FR/answer", "Explain the causes", null, "/cases/2018-FR-others");

    @Test
    void aDutyIsToldOnceAndOnceMoreWhenItsDateIsNear() {
        List<String> told = List.of();
        List<LocalDate> sent = new ArrayList<>();
        for (LocalDate day : DUE.minusDays(60).datesUntil(DUE.plusDays(60)).toList()) {
            Letter letter = Letter.of(List.of(REPORT), told, day);
            if (!letter.news().isEmpty()) {
                sent.add(day);
            }
            told = letter.notices();
        }
        assertThat(sent).containsExactly(DUE.minusDays(60), DUE.minusDays(14));
    }

    @Test
    void aDutyThatWasDoneAndComesBackIsToldAgain() {
        List<String> told = Letter.of(List.of(REPORT, ANSWER), List.of(), DUE).notices();
        Letter done = Letter.of(List.of(REPORT), told, DUE);

        assertThat(done.news()).isEmpty();
        assertThat(Letter.of(List.of(REPORT, ANSWER), done.notices(), DUE).text("https://example.org"))
                .startsWith("Explain the causes.\nhttps://example.org/cases/2018-FR-others\n")
                .doesNotContain("2026");
    }

    @Test
    void manyDutiesMakeOneShortMessage() {
        Letter letter = Letter.of(
                IntStream.range(0, 25)
                        .mapToObj(n -> new Duty("d" + n, "Duty", null, "/"))
                        .toList(),
                List.of(),
                DUE);

        assertThat(letter.subject()).isEqualTo("TrackRecord: 25 things to do");
        assertThat(letter.text("")).contains("There are 15 more.");
    }
}
