package org.trackrecord.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.apache.poi.xssf.usermodel.XSSFChildAnchor;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadTextTest {

    private static String warnings(byte[] file) {
        ImportNotes notes = Samples.read(file, table -> {
            Samples.values(table);
            return table.notes();
        });
        return notes.warnings().toString();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,Kraków Płaszów",
        "windows-1250,Győr",
        "windows-1250,Děčín",
        "windows-1251,Русе",
        "windows-1253,Βόλος",
        "windows-1252,Grèce",
        "windows-1252,N° PN",
        "windows-1252,Route de Nîmes à Sète près du château",
        "windows-1252,Nîmes",
        "windows-1252,Sète",
        "windows-1252,Tromsø",
        "windows-1252,Città",
        "windows-1252,Großräschen"
    })
    void aCodePageIsGuessedAndNamed(String charset, String name) {
        byte[] file = ("name;value\n" + name + ";1\n").getBytes(Charset.forName(charset));

        assertThat(Samples.read(file, Samples::names)).containsExactly(name);
        assertThat(warnings(file)).contains("It is read as windows-125");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1,2", "a", "(3)", "4)"})
    void aRaisedMarkIsNoDigitOfItsNumber(String mark) throws IOException {
        byte[] file = Samples.workbookWithCell(
                "<c r=\"B2\" t=\"inlineStr\"><is><r><t>2</t></r><r><rPr><vertAlign val=\"superscript\"/></rPr><t>"
                        + mark + "</t></r></is></c>");

        assertThat(Samples.read(file, Samples::values)).containsExactly(2.0);
        assertThat(warnings(file)).contains("the mark in \"2");
    }

    @Test
    void aStruckOutDigitAmongTheSharedTextsIsNoDigitEither() throws IOException {
        byte[] file = Samples.workbook(part -> part.replaceFirst(
                "<t[^>]*>a</t>", "<r><rPr><strike/></rPr><t>3</t></r><r><rPr><strike val=\"0\"/></rPr><t>2</t></r>"));

        assertThat(Samples.read(file, Samples::names)).containsExactly("[struck out: 3]2");
    }

    @Test
    void aWorkbooksOtherSheetsCommentsAndNumberFormatsAreQuoted() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "All in miles");
            Worksheet sheet = book.newWorksheet("Trams");
            sheet.value(0, 0, "name");
            sheet.value(0, 1, "value");
            sheet.value(1, 1, 70);
            sheet.style(1, 1).format("0\\ \\m\\p\\h").set();
            sheet.comment(1, 1, "A guess");
            sheet.value(1, 2, "beside the table");
            book.newWorksheet("Old").setVisibilityState(VisibilityState.HIDDEN);
        }

        assertThat(warnings(out.toByteArray()))
                .contains(
                        "\"All in miles\"",
                        "\"Trams\"",
                        "\"mph\"",
                        "\"A guess\"",
                        "\"beside the table\"",
                        "\"Old\" is hidden");
    }

    @Test
    void aFileMayHaveFiveHundredTablesAndNoMore() {
        String two = "name,value\na,1\nname,other\nb,2\n";

        assertThat(Samples.read(two.getBytes(UTF_8), Samples::names)).containsExactly("a");
        assertThat(Samples.refusal(two.repeat(251).getBytes(UTF_8)).detail()).contains("500 tables");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [{"name": NaN}]               | "NaN" is no value
            [{"name": 1 /* one */}]       | JSON has no comments
            [{"name": 1,}]                | a field's name in double quotation marks is expected
            [{"name": +1}]                | a number is not written as in
            [{"name": 01}]                | a number is not written as in
            [{"name": 'a'}]               | is not expected here
            [{"name": "a" "value": 1}]    | a comma is missing
            [{"name": "a                  | it ends before
            """)
    void brokenJsonIsRefusedInOurOwnWords(String json, String cause) {
        assertThat(Samples.refusal(json.getBytes(UTF_8)).detail())
                .startsWith("The file is not valid JSON: row 1")
                .contains(cause)
                .doesNotContain("`", "Feature");
    }

    @Test
    void textBoxesAreQuotedEvenWithinAGroup() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            XSSFSheet sheet = book.createSheet();
            XSSFRow header = sheet.createRow(0);
            header.createCell(0).setCellValue("name");
            header.createCell(1).setCellValue("value");
            XSSFDrawing drawing = sheet.createDrawingPatriarch();
            drawing.createTextbox(new XSSFClientAnchor(0, 0, 0, 0, 3, 3, 5, 5)).setText("All in miles");
            drawing.createGroup(new XSSFClientAnchor(0, 0, 0, 0, 6, 6, 9, 9))
                    .createTextbox(new XSSFChildAnchor(0, 0, 10, 10))
                    .setText("Trams only");
            book.write(out);
        }

        assertThat(warnings(out.toByteArray())).contains("\"All in miles\"", "\"Trams only\"");
    }
}
