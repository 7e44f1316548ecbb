package org.trackrecord.systemtests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An xlsx file written part by part, since a library would refuse to pass the limits. */
final class MadeUpWorkbook {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final Map<String, String> parts = new LinkedHashMap<>();

    /** @param rows the XML of each sheet's rows */
    MadeUpWorkbook(int sheets, String rows) {
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/><Default Extension='xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml'/><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        parts.put(
                "_rels/.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='r' Target='xl/workbook.xml' Type='"
                        + RELATIONS + "/officeDocument'/></Relationships>");
        parts.put("xl/styles.xml", "<styleSheet xmlns='" + MAIN + "'/>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns='%s' xmlns:r='%s'><sheets>%s</sheets></workbook>"
                        .formatted(
                                MAIN,
                                RELATIONS,
                                MadeUpFiles.joined(
                                        sheets,
                                        "",
                                        n -> "<sheet name='Sheet%d' sheetId='%<d' r:id='r%<d'/>".formatted(n + 1))));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                        + MadeUpFiles.joined(
                                sheets,
                                "",
                                n -> "<Relationship Id='r%d' Target='worksheets/sheet%<d.xml' Type='%s/worksheet'/>"
                                        .formatted(n + 1, RELATIONS))
                        + "</Relationships>");
        for (int sheet = 1; sheet <= sheets; sheet++) {
            parts.put(
                    "xl/worksheets/sheet" + sheet + ".xml",
                    "<worksheet xmlns='" + MAIN + "'><sheetData>" + rows + "</sheetData></worksheet>");
        }
    }

    /** The same table as a CSV file of up to 26 columns. */
    static MadeUpWorkbook ofCsv(String csv) {
        List<String[]> rows = csv.lines().map(line -> line.split(",")).toList();
        return new MadeUpWorkbook(
                1,
                MadeUpFiles.joined(
                        rows.size(),
                        "",
                        row -> "<row r='" + (row + 1) + "'>"
                                + MadeUpFiles.joined(
                                        rows.get(row).length,
                                        "",
                                        column -> cell("" + (char) ('A' + column) + (row + 1), rows.get(row)[column]))
                                + "</row>"));
    }

    MadeUpWorkbook with(String part, String xml) {
        parts.put(part, xml);
        return this;
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String cell(String address, String text) {
        return "<c r='" + address
                + (Character.isDigit(text.charAt(0))
                        ? "'><v>" + text + "</v></c>"
                        : "' t='inlineStr'><is><t>" + text + "</t></is></c>");
    }
}
