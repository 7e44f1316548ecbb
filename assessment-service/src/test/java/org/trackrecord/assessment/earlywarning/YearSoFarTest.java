package org.trackrecord.assessment.earlywarning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.method.Assessor;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.assessment.method.Scenario;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.Figure;

class YearSoFarTest {
    private final Scenario france = new Scenario().set(Scenario.targetOfTen()).employees(2020, 9, 9, 9, 9, 9, 9);

    @Test
    void itIsTheLargerOfThePartYearAndTheAccidentsAndNeverZeroForWantOfEither() {
        assertThat(employees().soFarFwsi()).isNull();
        france.accident("a", "2026-02-01", Figure.EMPLOYEES_KILLED, 2)
                .accident("b", "2026-03-01", Figure.EMPLOYEES_SERIOUSLY_INJURED, 3);
        assertThat(employees().soFarFwsi()).isEqualTo(2.3);
        france.employees(2026, 1).filedAt(2026, "2026-06-01T00:00:00Z");
        assertThat(employees().soFarFwsi()).isEqualTo(2.3);
        france.employees(2026, 4).filedAt(2026, "2026-07-01T00:00:00Z");
        assertThat(employees().soFarFwsi()).isEqualTo(4);
    }

    @Test
    void earlierYearsCountUpToTheSameDay() {
        france.accident("a", "2025-06-30", Figure.EMPLOYEES_KILLED, 2)
                .accident("b", "2025-07-01", Figure.EMPLOYEES_KILLED, 7)
                .file(new AccidentDeclaration("FR", 2025, 2025, null, true))
                .accident("c", "2023-01-01", Figure.EMPLOYEES_KILLED, 1);

        assertThat(YearSoFar.earlier(france.ledger(), employees(), LocalDate.of(2026, 6, 30)))
                .containsExactly(new YearSoFar.Earlier(2025, 2, true), new YearSoFar.Earlier(2023, 1, false));
        assertThat(YearSoFar.earlier(france.ledger(), employees(), LocalDate.of(2027, 1, 2))
                        .get(0)
                        .fwsi())
                .isEqualTo(9);
    }

    private Outlook employees() {
        return Outlook.ofState(Assessor.of(france.ledger()), Optional.empty(), "FR")
                .get(Category.EMPLOYEES.ordinal());
    }
}
