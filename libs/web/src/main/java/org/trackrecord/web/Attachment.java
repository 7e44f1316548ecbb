package org.trackrecord.web;

import jakarta.ws.rs.core.Response;
import org.trackrecord.tabular.Spreadsheet;

/** A file as a download. */
public final class Attachment {
    public static final String CSV = "text/csv";
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** In the format that a path's extension names. */
    public static Response of(Spreadsheet sheet, String fileName, String extension) {
        Spreadsheet.Format format = Params.choice("format", extension, Spreadsheet.Format.class);
        return of(
                sheet.bytes(format),
                format == Spreadsheet.Format.CSV ? CSV + "; charset=utf-8" : XLSX,
                fileName + "." + format);
    }

    public static Response of(byte[] file, String mediaType, String fileName) {
        return Response.ok(file, mediaType)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + fileName.replaceAll("[^A-Za-z0-9._-]", "_") + "\"")
                .build();
    }
}
