package org.launchgate.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads untrusted XML in one pass that also validates it. Thread-safe: parsers are pooled. */
public final class ValidatingReader {
    public static final int MAX_NODES = 20_000;

    /** A parser remembers each name that it has seen, so it is replaced after this much input. */
    private static final int PARSER_LIFETIME_BYTES = 512 << 10;

    private final SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    private final Queue<Parser> idle = new ConcurrentLinkedQueue<>();

    /** @param violation the first breach of the schema; the tree is whole all the same */
    public record Result(Element root, @Nullable String violation) {}

    public ValidatingReader(Schema schema) {
        factory.setSchema(schema);
        try {
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            // The tree must hold what was sent: an inline signature covers it.
            factory.setFeature("http://apache.org/xml/features/validation/schema/normalized-value", false);
            factory.setFeature("http://apache.org/xml/features/validation/schema/element-default", false);
            factory.setFeature("http://apache.org/xml/features/validation/schema/augment-psvi", false);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a feature", e);
        }
    }

    /** @throws XmlException if it is not well-formed, has a DOCTYPE or breaks a limit */
    public Result read(byte[] xml) {
        Parser parser = idle.poll();
        if (parser == null) {
            parser = newParser();
        }
        Result result = parser.read(xml);
        if (parser.bytesRead < PARSER_LIFETIME_BYTES) {
            idle.add(parser);
        }
        return result;
    }

    private synchronized Parser newParser() {
        try {
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.elementAttributeLimit", TreeBuilder.MAX_ATTRIBUTES);
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            return new Parser(parser.getXMLReader());
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a feature", e);
        }
    }

    private static final class Parser extends DefaultHandler {
        private static final int MAX_VIOLATIONS = 20;

        private final XMLReader reader;
        private final TreeBuilder builder = new TreeBuilder(MAX_NODES);
        private final List<String> violations = new ArrayList<>();
        private long bytesRead;

        Parser(XMLReader reader) {
            this.reader = reader;
            reader.setContentHandler(builder);
            reader.setErrorHandler(this);
        }

        Result read(byte[] xml) {
            bytesRead += xml.length;
            violations.clear();
            try {
                reader.parse(new InputSource(new ByteArrayInputStream(xml)));
            } catch (SAXException | IOException e) {
                throw new XmlException(describe(e), e);
            }
            return new Result(builder.take(), violations.isEmpty() ? null : violations.get(0));
        }

        @Override
        public void error(SAXParseException e) throws SAXException {
            violations.add(describe(e));
            if (violations.size() >= MAX_VIOLATIONS) {
                throw new SAXException(violations.get(0));
            }
        }

        private static String describe(Exception e) {
            String message = String.valueOf(e.getMessage());
            if (message.startsWith("DOCTYPE")) {
                return "a DOCTYPE is not allowed";
            }
            return e instanceof SAXParseException at ? "line " + at.getLineNumber() + ": " + message : message;
        }
    }
}
