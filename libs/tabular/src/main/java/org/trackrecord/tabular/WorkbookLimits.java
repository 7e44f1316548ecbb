package org.trackrecord.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;

/** Reads a workbook through in constant memory first. The library keeps shared strings, styles and merged cells, which could fill the heap. */
final class WorkbookLimits {
    private static final long MAX_KEPT = 32L * SizeLimits.MEGABYTE;
    private static final int MAX_DEPTH = 100;

    private static final Set<String> KEPT =
            Set.of("styleSheet", "theme", "workbook", "Relationships", "Types", "mergeCells", "coreProperties");

    /** What the library takes for an element that it keeps whole. */
    private static final int ELEMENT = 200;

    private long bytes;
    private long elementStart;
    private long kept;

    private boolean rich;

    private WorkbookLimits() {}

    /** Gives the names of the parts that have {@link RichText}. */
    static Set<String> check(ZipFile zip) throws IOException {
        WorkbookLimits check = new WorkbookLimits();
        Set<String> richParts = new HashSet<>();
        long unpacked = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                unpacked += SizeLimits.copy(
                        in, OutputStream.nullOutputStream(), Archives.MAX_BYTES - unpacked, Archives::tooLarge);
            }
        }
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = check.metered(zip.getInputStream(entry))) {
                check.rich = false;
                check.part(in);
                if (check.rich) {
                    richParts.add(entry.getName());
                }
            } catch (XMLStreamException e) {
                if (entry.getName().endsWith(".xml")) {
                    throw WorkbookSheet.damaged();
                }
            }
        }

        return richParts;
    }

    private InputStream metered(InputStream in) {
        elementStart = bytes;
        return new ProxyInputStream(in) {
            @Override
            protected void afterRead(int count) {
                bytes += Math.max(0, count);
                limit(bytes - elementStart <= SizeLimits.MEGABYTE);
            }
        };
    }

    private void part(InputStream in) throws XMLStreamException {
        XMLStreamReader xml = SafeXml.factory().createXMLStreamReader(in);
        try {
            walk(xml);
        } catch (RuntimeException e) {
            throw e instanceof Refusal ? e : WorkbookSheet.damaged();
        }
    }

    private void walk(XMLStreamReader xml) throws XMLStreamException {
        Set<String> names = new HashSet<>();
        int depth = 0;
        int unitDepth = 0;
        boolean shared = false;
        boolean whole = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName();
                names.add(name);
                shared |= name.equals("si");
                whole |= KEPT.contains(name);
                rich |= unitDepth > 0
                        && RichText.STYLES.contains(name)
                        && !RichText.style(name, xml.getAttributeValue(null, "val"))
                                .isEmpty();
                limit(++depth <= MAX_DEPTH && names.size() < 1000);
                if (unitDepth == 0) {
                    keep(whole ? ELEMENT + bytes - elementStart : 0);
                    elementStart = bytes;
                    unitDepth = name.equals("row") || name.equals("si") ? depth : 0;
                }
                keep(name.equals("si") || name.equals("col") ? 48 : 0);
                // The library makes a set of every hidden column.
                limit(!name.equals("col") || (isColumn(xml, "min") && isColumn(xml, "max")));
            } else if (event == XMLStreamConstants.CHARACTERS && shared) {
                keep(2L * xml.getTextLength());
            } else if (event == XMLStreamConstants.END_ELEMENT && depth-- == unitDepth) {
                unitDepth = 0;
            }
        }
    }

    /** A drawing has an element of the same name, without these attributes. */
    private static boolean isColumn(XMLStreamReader xml, String attribute) {
        String number = xml.getAttributeValue(null, attribute);
        return number == null || Math.abs((long) Integer.parseInt(number)) <= 16_384;
    }

    private void keep(long size) {
        kept += size;
        limit(kept <= MAX_KEPT);
    }

    private static void limit(boolean within) {
        if (!within) {
            throw tooLarge();
        }
    }

    static Refusal tooLarge() {
        return Refusal.tooLarge(Message.of("workbook-too-large"));
    }
}
