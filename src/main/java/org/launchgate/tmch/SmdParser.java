package org.launchgate.tmch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.Schema;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses and validates SMDs, for one thread at a time. Making one costs more than using it, so it is reused. */
final class SmdParser {
    static final int LARGEST_SMD = 256 << 10;
    private static final int DEEPEST_NESTING = 16;
    private static final int MOST_ATTRIBUTES = 100;

    /** The JDK's parser keeps every name that it has met, so it is retired after so many bytes. */
    private static final long LIFETIME_BYTES = 2 << 20;

    private final DocumentBuilder builder;
    private final javax.xml.validation.Validator validator;
    private long bytesRead;

    SmdParser(Schema schema) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(DEEPEST_NESTING));
            factory.setAttribute("jdk.xml.elementAttributeLimit", String.valueOf(MOST_ATTRIBUTES));
            // Comments are not signed: anyone can add one, for instance to split a label in two.
            factory.setIgnoringComments(true);
            factory.setCoalescing(true);
            builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            validator = schema.newValidator();
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
        }
    }

    /** The schema-valid {@code signedMark} element. */
    Element parse(byte[] xml) throws BadSmdException {
        bytesRead += xml.length;
        Document document;
        try {
            document = builder.parse(new ByteArrayInputStream(xml));
        } catch (SAXException | IOException e) {
            throw BadSmdException.undecodable("the signed mark is not acceptable XML: " + Text.cause(e));
        }
        Element root = document.getDocumentElement();
        if (!Dom.is(root, Dom.SMD, "signedMark")) {
            throw BadSmdException.undecodable("expected smd:signedMark, found " + root.getTagName());
        }
        try {
            // A separate step: a validating parser would normalise values, and so break the signature.
            validator.validate(new DOMSource(document));
        } catch (SAXException | IOException e) {
            throw BadSmdException.undecodable("the signed mark breaks its schema: " + Text.cause(e));
        }
        return root;
    }

    boolean wornOut() {
        return bytesRead > LIFETIME_BYTES;
    }
}
