package org.trackrecord.ingest.accidents;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.reports.Ledger;

class AccidentLimitsTest {
    @Test
    void theInstallationTakesItsLastAccidentAndNoMore() {
        Ledger ledger = with(with(with(Ledger.EMPTY, "DE", 40_000, false), "PL", 40_000, true), "FR", 19_999, false);

        assertThatCode(() -> AccidentLimits.check(List.of(accident("HU", 0)), ledger))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> AccidentLimits.check(List.of(accident("HU", 0), accident("AT", 0)), ledger))
                .hasMessageContaining("An installation can hold 100000 accidents");
    }

    @Test
    void aStateGainsNoRoomByWithdrawing() {
        Ledger ledger = with(Ledger.EMPTY, "DE", 50_000, true);

        assertThatThrownBy(() -> AccidentLimits.check(List.of(accident("DE", 50_000)), ledger))
                .hasMessageContaining("A state can have 50000 accidents");
    }

    @Test
    void whatAnEarlierReleaseTookBeyondTheLimitsCanStillBeCorrectedOrRestored() {
        Ledger ledger = with(with(Ledger.EMPTY, "DE", 60_000, true), "PL", 50_000, false);

        assertThatCode(() -> AccidentLimits.check(List.of(accident("DE", 0), accident("PL", 0)), ledger))
                .doesNotThrowAnyException();
    }

    @Test
    void descriptionsHaveALimitInAllThatAShorterOneNeverMeets() {
        Ledger ledger = Ledger.EMPTY.plus(Stream.of("DE", "PL")
                .flatMap(state -> IntStream.range(0, 2500).mapToObj(number -> described(state, number, 2000)))
                .toList());

        assertThatThrownBy(() -> AccidentLimits.check(List.of(described("DE", 2500, 1)), ledger))
                .hasMessageContaining("a state's accidents can have 5000000 characters");
        assertThatThrownBy(() -> AccidentLimits.check(List.of(described("HU", 0, 1)), ledger))
                .hasMessageContaining("an installation's accidents can have 10000000 characters");
        assertThatCode(() -> AccidentLimits.check(List.of(described("DE", 0, 10), accident("HU", 0)), ledger))
                .doesNotThrowAnyException();
    }

    private static Accident described(String state, int number, int length) {
        return new Accident(state, "a" + number, LocalDate.EPOCH, Map.of(), "x".repeat(length), AccidentType.OTHER);
    }

    private static Ledger with(Ledger ledger, String state, int count, boolean withdrawn) {
        return ledger.with(
                1,
                IntStream.range(0, count)
                        .mapToObj(number -> new Ledger.Filed(accident(state, number), 1, withdrawn, null))
                        .toList());
    }

    private static Accident accident(String state, int number) {
        return new Accident(state, "a" + number, LocalDate.EPOCH, Map.of(), null, AccidentType.OTHER);
    }
}
