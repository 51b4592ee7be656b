package org.launchgate.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Reads well-formed XML without a schema: the registry's answers, and what the store keeps. */
public final class XmlReader {
    private static final int MAX_NODES = 200_000;
    private static final WstxInputFactory FACTORY = new WstxInputFactory();

    static {
        FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        FACTORY.setProperty(WstxInputFactory.P_LAZY_PARSING, false);
        FACTORY.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, TreeBuilder.MAX_ATTRIBUTES);
    }

    private XmlReader() {}

    public static Element read(String xml) {
        return read(xml.getBytes(UTF_8));
    }

    public static Element read(byte[] xml) {
        TreeBuilder builder = new TreeBuilder(MAX_NODES);
        AttributesImpl attributes = new AttributesImpl();
        try {
            XMLStreamReader reader = FACTORY.createXMLStreamReader(new ByteArrayInputStream(xml));
            try {
                while (reader.hasNext()) {
                    switch (reader.next()) {
                        case XMLStreamConstants.START_ELEMENT -> start(reader, attributes, builder);
                        case XMLStreamConstants.END_ELEMENT -> builder.endElement("", "", "");
                        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                            builder.characters(
                                    reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                        case XMLStreamConstants.DTD -> throw new XmlException("a DOCTYPE is not allowed");
                        default -> {}
                    }
                }
            } finally {
                reader.close();
            }
        } catch (XMLStreamException | SAXException e) {
            throw new XmlException("not well-formed XML", e);
        }
        return builder.take();
    }

    private static void start(XMLStreamReader reader, AttributesImpl attributes, TreeBuilder builder)
            throws SAXException {
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            builder.startPrefixMapping(
                    requireNonNullElse(reader.getNamespacePrefix(i), ""),
                    requireNonNullElse(reader.getNamespaceURI(i), ""));
        }
        attributes.clear();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String name = reader.getAttributeLocalName(i);
            attributes.addAttribute(
                    reader.getAttributeNamespace(i),
                    name,
                    qualify(reader.getAttributePrefix(i), name),
                    "CDATA",
                    reader.getAttributeValue(i));
        }
        String name = reader.getLocalName();
        builder.startElement(reader.getNamespaceURI(), name, qualify(reader.getPrefix(), name), attributes);
    }

    private static String qualify(@Nullable String prefix, String name) {
        return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
    }
}
