package org.trackrecord.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Refusal;

class WorkbookTest {
    @Test
    void aFormulaGivesItsSavedResultWithoutTheNoiseOfArithmetic() throws IOException {
        assertThat(Samples.read(
                        Samples.workbookWithCell("<c r=\"B2\"><f>0.1*30</f><v>3.0000000000000004</v></c>"),
                        Samples::values))
                .containsExactly(3.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<c r='B2'><f>1+1</f></c>|no saved result",
                "<c r='B2' t='e'><f>1/0</f><v>#DIV/0!</v></c>|#DIV/0!",
                "<c r='B2' t='e'><v>#N/A</v></c>|#N/A",
                "<c r='B2' t='b'><v>1</v></c>|not a number"
            })
    void aCellThatIsNoNumberIsNamed(String cell, String why) throws IOException {
        assertThat(Samples.refusal(Samples.workbookWithCell(cell)).detail())
                .contains("row 2, column value", why, "Data");
    }

    @Test
    void aNumberThatTheSpreadsheetTurnedIntoADateIsRefused() throws IOException {
        byte[] file = Samples.workbook(part -> part.replace("<xf numFmtId=\"0\"", "<xf numFmtId=\"16\"")
                .replaceFirst("<c r=\"B2\".*?</c>", "<c r='B2' s='1'><v>43952</v></c>"));
        assertThat(Samples.refusal(file).detail()).contains("is the date 2020-05-01");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c r='B2' t='s'><v>2000000000</v></c>",
                "<c r='ZZZZZZ2'><v>1</v></c>",
                "<c r='B2'><v>1e999999999</v></c>",
                "<c r='B2'>"
            })
    void aDamagedWorkbookIsRefusedBeforeItCanFillTheHeap(String cell) throws IOException {
        assertThat(Samples.refusal(Samples.workbookWithCell(cell)).reason()).isEqualTo(Refusal.Reason.INVALID);
    }

    @Test
    void aHugeCellIsOverTheLimit() throws IOException {
        assertThat(Samples.refusal(
                                Samples.workbookWithCell("<c r='B2' t='str'><v>" + "x".repeat(3_000_000) + "</v></c>"))
                        .reason())
                .isEqualTo(Refusal.Reason.TOO_LARGE);
    }

    @Test
    void whatWeWriteComesBackUnchangedAndNoTextIsAFormula() {
        List<String> names = List.of("=1+1", "+33", "-x", "@SUM(A1)", "'=kept", "'plain", "a,\"b\"\nc", "é");
        List<Double> values = List.of(104.845, 1.234, 0.1 + 0.2, 1e13, 1e-7, -1.5, 156100000.0, 999.999);
        Spreadsheet sheet = new Spreadsheet(
                "Data",
                List.of("name", "value"),
                IntStream.range(0, names.size())
                        .mapToObj(at -> List.<Object>of(names.get(at), values.get(at)))
                        .toList());
        for (Spreadsheet.Format format : Spreadsheet.Format.values()) {
            assertThat(Samples.read(sheet.bytes(format), Samples::names)).isEqualTo(names);
            assertThat(Samples.read(sheet.bytes(format), Samples::values)).isEqualTo(values);
        }
        assertThat(new String(sheet.bytes(Spreadsheet.Format.CSV), UTF_8)).doesNotContainPattern("(?m)^\"?[-=+@]");
    }

    /** A value is never repeated for the rows that it is merged over, a label always, and nothing hidden goes unmentioned. */
    @Test
    void mergedAndHiddenCellsOfRandomSheetsAreReadOrShown() throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed * 7919L);
            List<String> names = new ArrayList<>();
            Set<String> codes = new HashSet<>();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (Workbook book = new Workbook(out, "test", "1.0")) {
                Worksheet sheet = book.newWorksheet("Data");
                sheet.value(0, 0, "name");
                sheet.value(0, 1, "value");
                for (int block = 0; block < 4; block++) {
                    int first = names.size() + 1;
                    names.addAll(Collections.nCopies(1 + random.nextInt(3), "block " + block));
                    sheet.value(first, 0, "block " + block);
                    IntStream.rangeClosed(first, names.size()).forEach(row -> sheet.value(row, 1, row));
                    if (names.size() > first) {
                        sheet.range(first, 0, names.size(), 0).merge();
                        if (random.nextInt(5) == 0) {
                            sheet.range(first, 1, names.size(), 1).merge();
                            codes.add("merged-number");
                        }
                    }
                    if (random.nextInt(6) == 0) {
                        sheet.hideRow(first);
                        codes.add("hidden-rows");
                    }
                }
                if (random.nextInt(3) == 0) {
                    sheet.hideColumn(1);
                    codes.add("hidden-columns");
                }
            }
            ImportNotes notes = Samples.read(out.toByteArray(), table -> {
                table.labelledBy(List.of(0));
                assertThat(Samples.names(table)).isEqualTo(names);
                return table.notes();
            });
            assertThat(notes.toConfirm().stream().map(Fault::code).distinct())
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(codes);
        }
    }
}
