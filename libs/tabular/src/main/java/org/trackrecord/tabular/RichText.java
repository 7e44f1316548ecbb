package org.trackrecord.tabular;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the meaning of raised and struck-out text into the text itself. The workbook library drops all styles within a
 * cell, so 2 with a raised 1 would reach us as 21.
 */
final class RichText {

    static final Set<String> STYLES = Set.of("vertAlign", "strike");
    private static final String PLAIN = "0123456789+-–−()abcdefghijklmnoprstuvwxyz";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";

    /** The element's name if it sets a style, and nothing if it turns one off. */
    static String style(String element, @Nullable String value) {
        return value != null && Set.of("baseline", "false", "0").contains(value) ? "" : element;
    }

    /** Writes the workbook anew with these parts changed. With none, it writes nothing. */
    static void rewrite(ZipFile zip, Set<String> parts, Path target) throws IOException {
        if (parts.isEmpty()) {
            return;
        }
        try (ZipOutputStream out = new ZipOutputStream(
                new BufferedOutputStream(Files.newOutputStream(target)), StandardCharsets.ISO_8859_1)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (parts.contains(entry.getName())) {
                        rewrite(in, CloseShieldOutputStream.wrap(out));
                    } else {
                        in.transferTo(out);
                    }
                } catch (XMLStreamException e) {
                    throw WorkbookSheet.damaged();
                }
            }
        }
    }

    private static void rewrite(InputStream in, OutputStream out) throws XMLStreamException {
        XMLEventReader xml = SafeXml.factory().createXMLEventReader(in);
        XMLEventWriter copy = XMLOutputFactory.newFactory().createXMLEventWriter(out, "UTF-8");
        XMLEventFactory events = XMLEventFactory.newFactory();
        String style = "";
        while (xml.hasNext()) {
            XMLEvent event = xml.nextEvent();
            if (event.isStartElement() || event.isEndElement() || event.isCharacters()) {
                copy.add(event);
            }
            if (event.isEndElement()
                    && event.asEndElement().getName().getLocalPart().equals("r")) {
                style = "";
            } else if (event instanceof StartElement start) {
                String name = start.getName().getLocalPart();
                if (STYLES.contains(name) && style.isEmpty()) {
                    Attribute value = start.getAttributeByName(new QName("val"));
                    style = style(name, value == null ? null : value.getValue());
                } else if (name.equals("t") && !style.isEmpty()) {
                    String text = xml.getElementText();
                    copy.add(events.createCharacters(
                            style.equals("strike") ? "[struck out: " + text + "]" : raised(text)));
                    copy.add(events.createEndElement(start.getName(), null));
                }
            }
        }
        copy.close();
    }

    /** The "er" of 1er is no mark, and stays. */
    private static String raised(String text) {
        if (text.matches("\\p{L}{2,}")) {
            return text;
        }
        StringBuilder raised = new StringBuilder();
        text.chars().forEach(c -> raised.append(PLAIN.indexOf(c) < 0 ? (char) c : RAISED.charAt(PLAIN.indexOf(c))));
        return raised.toString();
    }
}
