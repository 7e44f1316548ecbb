package org.trackrecord.ingest.sets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.trackrecord.reports.requests.ReferenceSetInput;
import org.trackrecord.testsupport.Fuzzing;

@Timeout(300)
public class JournalFuzzTest {

    @Test
    void aDamagedTableGivesPlainRatesOrARefusal() {
        Fuzzing.damage(
                "1.2. NRVs\nMember State\tNRV 2 (× 10–9) (3)\nCzech Republic (CZ)\t16,50\nRisk\tCST value (× 10–6)\nStaff\tCST 2\t0,17\n",
                JournalFuzzTest::reads);
    }

    public static void fuzzerTestOneInput(byte[] file) {
        reads(file);
    }

    private static boolean reads(byte[] file) {
        return Fuzzing.reads(
                file,
                tables -> AdoptedValues.read(tables)
                        .nrvs
                        .values()
                        .forEach(rates -> assertThat(rates.values()).allMatch(ReferenceSetInput::isPlainRate)));
    }
}
