package org.trackrecord.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;

/**
 * Reads a workbook through once in constant memory, before the library does. The library keeps all shared strings and
 * styles, and allocates by the column and string numbers that it is given, so a small file could fill the heap.
 */
final class WorkbookLimits {
    private static final long MAX_KEPT = 32L * SizeLimits.MEGABYTE;
    private static final int MAX_DEPTH = 100;
    private static final int MAX_ARRAY_FORMULAS = 2000;
    private static final Set<String> KEPT = Set.of("xf", "numFmt", "sheet", "Relationship", "Override");
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})\\d{1,7}");

    private long bytes;
    private long elementStart;
    private long kept;
    private long cells;
    private int strings;
    private long lastStringUsed = -1;
    private int arrayFormulas;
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
        if (check.lastStringUsed >= check.strings) {
            throw WorkbookSheet.damaged();
        }
        return richParts;
    }

    private InputStream metered(InputStream in) {
        elementStart = bytes;
        return new ProxyInputStream(in) {
            @Override
            protected void afterRead(int count) {
                bytes += Math.max(0, count);
                limit(bytes - elementStart <= SizeLimits.MEGABYTE, "1 MB in one row");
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
        int width = 0;
        boolean sharedString = false;
        boolean shared = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName();
                names.add(name);
                shared |= name.equals("si");
                rich |= unitDepth > 0
                        && RichText.STYLES.contains(name)
                        && !RichText.style(name, xml.getAttributeValue(null, "val"))
                                .isEmpty();
                limit(++depth <= MAX_DEPTH && names.size() < 1000, "100 levels or 1,000 kinds of XML element");
                if (unitDepth == 0) {
                    elementStart = bytes;
                    unitDepth = name.equals("row") || name.equals("si") ? depth : 0;
                }
                if (name.equals("c")) {
                    sharedString = "s".equals(xml.getAttributeValue(null, "t"));
                    width = Math.max(width, column(xml.getAttributeValue(null, "r")));
                } else if ((name.equals("v") && sharedString) || name.equals("t") || name.equals("f")) {
                    leaf(xml, name, shared);
                    depth--;
                } else if (name.equals("si") || KEPT.contains(name)) {
                    strings += name.equals("si") ? 1 : 0;
                    keep(IntStream.range(0, xml.getAttributeCount())
                            .map(at -> xml.getAttributeValue(at).length())
                            .sum());
                }
            } else if (event == XMLStreamConstants.END_ELEMENT && depth-- == unitDepth) {
                unitDepth = 0;
                cells += width;
                limit(cells <= Sheet.MAX_CELLS, "50,000,000 cells");
            }
        }
    }

    private void leaf(XMLStreamReader xml, String name, boolean shared) throws XMLStreamException {
        boolean range = xml.getAttributeValue(null, "ref") != null;
        arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
        limit(arrayFormulas <= MAX_ARRAY_FORMULAS, "2,000 array formulas");
        String text = xml.getElementText();
        if (name.equals("v") && !text.isEmpty()) {
            lastStringUsed = Math.max(lastStringUsed, Long.parseLong(text));
        } else if (range) {
            keep(text.length() + 100);
        } else if (shared) {
            keep(text.length());
        }
    }

    private void keep(int characters) {
        kept += 32 + 2L * characters;
        limit(kept <= MAX_KEPT, "32 MB of distinct text and styles");
    }

    private static int column(@Nullable String address) {
        Matcher parts = ADDRESS.matcher(Objects.requireNonNullElse(address, "A1"));
        if (!parts.matches()) {
            throw new IllegalArgumentException("no cell has the address " + address);
        }
        return parts.group(1).chars().reduce(0, (column, letter) -> column * 26 + letter - 'A' + 1);
    }

    private static void limit(boolean within, String what) {
        if (!within) {
            throw Refusal.tooLarge("The workbook has over " + what + ". Save its table as CSV.");
        }
    }
}
