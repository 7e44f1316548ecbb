package org.trackrecord.assessment.downloads;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.qute.TemplateInstance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Commentary;
import org.trackrecord.assessment.cases.Edition;
import org.trackrecord.assessment.cases.EditionIssued;
import org.trackrecord.assessment.findings.ResultTable;
import org.trackrecord.assessment.results.ResultSheet;
import org.trackrecord.json.Json;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.tabular.Spreadsheet;
import org.trackrecord.web.drawing.Drawing;

/** An edition as a static site. It is made of what the edition holds, without the user who issued it. */
public final class EditionSite {
    record Index(
            Edition edition,
            ResultTable europe,
            Drawing map,
            Commentary commentary,
            List<ResultSheet.Column> columns,
            @Nullable String notice)
            implements TemplateInstance {}

    record OfState(
            Edition edition,
            ResultTable europe,
            ResultTable.Line line,
            Commentary commentary,
            @Nullable String notice) implements TemplateInstance {}

    private EditionSite() {}

    /** @param set as it stood at the edition's position */
    public static byte[] zip(EditionIssued issued, ReferenceSet set, @Nullable String notice) {
        Edition edition = issued.edition();
        ResultTable europe = ResultTable.of(set, edition.year(), issued.items());
        Commentary commentary = issued.supplement() == null
                ? Commentary.none(set.id(), edition.year())
                : issued.supplement().commentary();
        List<ResultSheet.Column> columns = ResultSheet.columns(edition.position(), notice);
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(
                "index.html",
                bytes(new Index(edition, europe, europe.map(state -> state + ".html"), commentary, columns, notice)
                        .render()));
        europe.lines()
                .forEach(line -> files.put(
                        line.state() + ".html",
                        bytes(new OfState(edition, europe, line, commentary, notice).render())));
        files.put("report.pdf", Base64.getDecoder().decode(issued.pdfBase64()));
        files.put(
                "results.csv",
                ResultSheet.of(issued.items(), edition.position(), notice).bytes(Spreadsheet.Format.CSV));
        files.put("results.csv-metadata.json", bytes(Json.write(metadata(columns))));
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.ofInstant(edition.issuedAt(), ZoneOffset.UTC));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return archive.toByteArray();
    }

    /** As the W3C's "CSV on the Web" has it. */
    private static JsonNode metadata(List<ResultSheet.Column> columns) {
        ObjectNode table = Json.MAPPER
                .createObjectNode()
                .put("@context", "http://www.w3.org/ns/csvw")
                .put("url", "results.csv");
        ArrayNode described = table.putObject("tableSchema").putArray("columns");
        columns.forEach(column -> described
                .addObject()
                .put("name", column.heading())
                .put("titles", column.heading())
                .put("dc:description", column.meaning()));
        return table;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
