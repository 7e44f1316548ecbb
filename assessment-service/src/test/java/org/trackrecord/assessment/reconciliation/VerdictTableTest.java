package org.trackrecord.assessment.reconciliation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.assessment.cases.CaseId;
import org.trackrecord.assessment.method.Category;
import org.trackrecord.testsupport.Fuzzing;

@Timeout(300)
public class VerdictTableTest {

    private static final String TABLE =
            "year,state,category,class\n2018,HU,employees,possible\n2018,France,society,acceptable\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```\n| year | state | category | class |\n|---|---|:--|---|\n| 2018 | HU | employees | possible |\n```\n",
                "Draft\nyear;state;category;class;page\n2018 (p);Hungary¹;employees;possible*;4\n* Under appeal\n"
            })
    void aTableFromADocumentGivesItsVerdicts(String table) {
        List<VerdictTable.Verdict> verdicts = new ArrayList<>();
        Fuzzing.reads(table.getBytes(UTF_8), file -> verdicts.addAll(VerdictTable.read(file)));

        assertThat(verdicts)
                .extracting(VerdictTable.Verdict::about)
                .containsExactly(new CaseId(2018, "HU", Category.EMPLOYEES));
    }

    @Test
    void aDamagedTableGivesVerdictsOrARefusal() {
        Fuzzing.damage(TABLE, VerdictTableTest::reads);
    }

    public static void fuzzerTestOneInput(byte[] file) {
        reads(file);
    }

    private static boolean reads(byte[] file) {
        return Fuzzing.reads(
                file, tables -> assertThat(VerdictTable.read(tables)).isNotEmpty());
    }
}
