package org.trackrecord.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class StoredResultsTest {
    @Test
    void eachFormulaKeepsItsTextAndGetsItsResult() throws IOException {
        try (XSSFWorkbook read = new XSSFWorkbook(new ByteArrayInputStream(StoredResults.addedTo(workbook(), 5)))) {
            XSSFRow row = read.getSheetAt(0).getRow(0);
            assertThat(row.getCell(0).getCellFormula()).isEqualTo("N('Données d''été'!A1)*2");
            assertThat(row.getCell(0).getNumericCellValue()).isEqualTo(3);
            assertThat(row.getCell(1).getStringCellValue()).isEqualTo("<a & $1>!");
            assertThat(row.getCell(2).getBooleanCellValue()).isTrue();
        }
    }

    @Test
    void aWorkbookTooLargeToCalculateKeepsOnlyItsFormulas() throws IOException {
        byte[] workbook = workbook();
        assertThat(StoredResults.addedTo(workbook, StoredResults.MOST_CELLS + 1))
                .isEqualTo(workbook);
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet results = book.newWorksheet("Results");
            Worksheet inputs = book.newWorksheet("Données d'été");
            inputs.value(0, 0, 1.5);
            inputs.value(0, 1, "<a & $1>");
            results.formula(0, 0, "N('Données d''été'!A1)*2");
            results.formula(0, 1, StoredResults.escaped("'Données d''été'!B1&\"!\""));
            results.formula(0, 2, StoredResults.escaped("A1<4"));
        }
        return out.toByteArray();
    }
}
