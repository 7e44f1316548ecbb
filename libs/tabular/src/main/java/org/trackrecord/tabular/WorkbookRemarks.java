package org.trackrecord.tabular;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.trackrecord.input.Message;

/** The text of a workbook that stands in no cell: comments and text boxes. The library would keep every sheet's whole, with no limit. */
final class WorkbookRemarks {

    private static final Pattern PART = Pattern.compile("xl/(?:comments|drawings/drawing)[^_]*\\.xml");
    private static final Set<String> HOLDERS = Set.of("comment", "txBody");
    private static final int MAX_REMARKS = 2000;
    private static final int MAX_LENGTH = 1000;

    /** @param kind a message that lacks only the text */
    record Remark(String text, Message kind) {}

    /** The workbook must have passed {@link WorkbookLimits}. */
    static List<Remark> of(Path workbook) {
        return WorkbookSheet.guarded(() -> {
            List<Remark> remarks = new ArrayList<>();
            try (ZipFile zip = new ZipFile(workbook.toFile(), StandardCharsets.ISO_8859_1)) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (PART.matcher(entry.getName()).matches()) {
                        read(SafeXml.factory().createXMLStreamReader(zip.getInputStream(entry)), remarks);
                    }
                }
            }
            return remarks;
        });
    }

    private static void read(XMLStreamReader xml, List<Remark> remarks) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        String cell = null;
        while (xml.hasNext() && remarks.size() < MAX_REMARKS) {
            xml.next();
            String name = xml.hasName() ? xml.getLocalName() : "";
            if (xml.isStartElement() && HOLDERS.contains(name)) {
                cell = xml.getAttributeValue(null, "ref");
                text.setLength(0);
            } else if (xml.isStartElement() && name.equals("t")) {
                text.append(xml.getElementText());
                text.setLength(Math.min(text.length(), MAX_LENGTH));
            } else if (xml.isEndElement() && name.equals("p")) {
                text.append(' ');
            } else if (xml.isEndElement() && HOLDERS.contains(name)) {
                remarks.add(new Remark(
                        text.toString().strip(),
                        cell == null
                                ? Message.of("unread-text-box")
                                : Message.of("unread-comment").quoting("cell", cell)));
            }
        }
    }
}
