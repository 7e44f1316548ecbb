package org.trackrecord.tabular;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyReader;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;

/** The nodes and ways of OpenStreetMap's XML that have tags, which is what Overpass gives unless told otherwise. */
record OsmXmlRecords(TextFile file) implements RecordSheet.Records {

    private static final Set<String> ELEMENTS = Set.of("node", "way", "relation");
    private static final int MAX_DEPTH = 10;

    /** Overpass answers a query that ran out of time with what it had so far, and a remark. */
    static Refusal cutShort(String remark) {
        return Refusal.invalid(Message.of("overpass-cut-short").quoting("text", remark));
    }

    @Override
    public void scan(Predicate<RecordSheet.Fields> reader) {
        long[] sinceElement = {0};
        try (Reader in = new ProxyReader(file.open()) {
            @Override
            protected void afterRead(int count) throws IOException {
                sinceElement[0] += count;
                if (sinceElement[0] > SizeLimits.MEGABYTE) {
                    throw new IOException("One element is too long");
                }
            }
        }) {
            read(SafeXml.factory().createXMLStreamReader(in), reader, () -> sinceElement[0] = 0);
        } catch (XMLStreamException e) {
            throw damaged();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void read(XMLStreamReader xml, Predicate<RecordSheet.Fields> reader, Runnable atElement)
            throws XMLStreamException {
        RecordSheet.Fields fields = new RecordSheet.Fields();
        Set<String> names = new HashSet<>();
        boolean tagged = false;
        int depth = 0;
        while (xml.hasNext()) {
            xml.next();
            if (xml.getEventType() == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                throw damaged();
            } else if (xml.isEndElement()) {
                depth--;
                if (tagged && ELEMENTS.contains(xml.getLocalName()) && !reader.test(fields)) {
                    return;
                }
            } else if (xml.isStartElement()) {
                atElement.run();
                String name = xml.getLocalName();
                // The parser keeps every name that it has seen.
                names.add(name);
                IntStream.range(0, xml.getAttributeCount()).forEach(at -> names.add(xml.getAttributeLocalName(at)));
                if (++depth > MAX_DEPTH || names.size() > 100 || (depth > 1 && xml.getNamespaceCount() > 0)) {
                    throw damaged();
                }
                if (ELEMENTS.contains(name)) {
                    fields = new RecordSheet.Fields();
                    tagged = false;
                    for (String own : List.of("id", "lat", "lon")) {
                        fields.put("@" + own, Cell.of(attribute(xml, own)));
                    }
                } else if (name.equals("tag")) {
                    tagged = true;
                    fields.put(attribute(xml, "k"), Cell.of(attribute(xml, "v")));
                } else if (name.equals("remark")) {
                    throw cutShort(xml.getElementText().strip());
                }
            }
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private static Refusal damaged() {
        return Refusal.invalid(Message.of("osm-damaged"));
    }
}
