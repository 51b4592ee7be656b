package org.launchgate.client;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses with namespaces, without a schema, and refuses a DOCTYPE. */
public final class PlainXml {
    private static final ThreadLocal<DocumentBuilder> PARSER = ThreadLocal.withInitial(PlainXml::newParser);

    private PlainXml() {}

    public static Document parse(byte[] xml) throws SAXException {
        try {
            return PARSER.get().parse(new ByteArrayInputStream(xml));
        } catch (IOException badEncoding) {
            throw new SAXException(badEncoding);
        }
    }

    private static DocumentBuilder newParser() {
        try {
            var factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "200");
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler()); // the JDK's own also prints each error
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
