package org.rastrum.svg.internal.read;

import java.io.InputStream;
import java.io.Reader;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.EventReaderDelegate;

/**
 * The XML parser that JSVG is given in place of its own, which refuses the internal entities that some drawing programs
 * write. This one expands them, within limits, and still opens nothing outside the file.
 */
final class SvgXml extends EventReaderDelegate {
    private static final String SVG_NAMESPACE = "http://www.w3.org/2000/svg";
    private static final String LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

    private int depth;

    private SvgXml(XMLEventReader events) {
        super(events);
    }

    static XMLEventReader events(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
        // The defaults of these differ between JDKs, and from 24 on are too low for real drawings. 0 is no limit.
        factory.setProperty(LIMIT + "entityExpansionLimit", SvgLimits.MAX_ENTITY_EXPANSIONS);
        factory.setProperty(LIMIT + "totalEntitySizeLimit", SvgLimits.MAX_ENTITY_CHARACTERS);
        factory.setProperty(LIMIT + "entityReplacementLimit", SvgLimits.MAX_ELEMENTS);
        factory.setProperty(LIMIT + "maxGeneralEntitySizeLimit", 0);
        factory.setProperty(LIMIT + "maxElementDepth", 0);
        return new SvgXml(factory.createXMLEventReader(text));
    }

    @Override
    public XMLEvent nextEvent() throws XMLStreamException {
        XMLEvent event = super.nextEvent();
        if (event.isStartElement()) {
            if (depth == 0) {
                checkRoot(event.asStartElement().getName());
            }
            if (++depth > SvgLimits.MAX_DEPTH) {
                throw new XMLStreamException(
                        "elements are nested more than " + SvgLimits.MAX_DEPTH + " deep; ungroup some",
                        event.getLocation());
            }
        } else if (event.isEndElement()) {
            depth--;
        }
        return event;
    }

    private static void checkRoot(QName name) throws XMLStreamException {
        if (!name.getLocalPart().equalsIgnoreCase("svg")) {
            throw new XMLStreamException("not an SVG file: its root element is <" + name.getLocalPart() + ">");
        }
        String namespace = name.getNamespaceURI();
        if (!namespace.isEmpty() && !namespace.equals(SVG_NAMESPACE)) {
            throw new XMLStreamException("not an SVG file: xmlns is '" + namespace + "', not '" + SVG_NAMESPACE + "'");
        }
    }
}
