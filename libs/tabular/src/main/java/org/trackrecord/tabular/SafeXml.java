package org.trackrecord.tabular;

import javax.xml.stream.XMLInputFactory;

/** An XML parser that expands no entities and opens no other file. */
final class SafeXml {

    static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }
}
