package org.launchgate.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.InvalidCharHandler;
import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Writes a tree as it is: no indentation, and nothing after the root. */
public final class XmlWriter {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
    private static final WstxOutputFactory FACTORY = new WstxOutputFactory();

    static {
        // Events has settled the namespaces, so the writer only sees qualified names.
        FACTORY.setProperty(WstxOutputFactory.XSP_NAMESPACE_AWARE, false);
        FACTORY.setProperty(
                WstxOutputProperties.P_OUTPUT_INVALID_CHAR_HANDLER, new InvalidCharHandler.ReplacingHandler('?'));
    }

    private XmlWriter() {}

    public static byte[] document(Element root) {
        return write(DECLARATION, root).getBytes(UTF_8);
    }

    public static String fragment(Element root) {
        return write("", root);
    }

    /** An element's content without its own tags: plain text if it has no markup, else XML. */
    public static String content(Element element) {
        if (element.children().isEmpty()) {
            return element.text();
        }
        String wrapped = fragment(Namespace.NONE.element("x", element.content()));
        return wrapped.substring("<x>".length(), wrapped.length() - "</x>".length());
    }

    private static String write(String prolog, Element root) {
        StringWriter text = new StringWriter(1024);
        text.write(prolog);
        try {
            XMLStreamWriter writer = FACTORY.createXMLStreamWriter(text);
            Events.play(root, new Output(writer));
            writer.close();
        } catch (XMLStreamException | SAXException e) {
            throw new XmlException("cannot write " + root, e);
        }
        // Woodstox lets these two through, though no XML may contain them.
        return text.toString().replace((char) 0xFFFE, '?').replace((char) 0xFFFF, '?');
    }

    private static final class Output extends DefaultHandler {
        private final XMLStreamWriter writer;
        private final List<Namespace> declared = new ArrayList<>();

        Output(XMLStreamWriter writer) {
            this.writer = writer;
        }

        @Override
        public void startPrefixMapping(String prefix, String uri) {
            declared.add(new Namespace(prefix, uri));
        }

        @Override
        public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
            try {
                writer.writeStartElement(qualified);
                for (Namespace namespace : declared) {
                    String prefix = namespace.prefix();
                    writer.writeAttribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace.uri());
                }
                declared.clear();
                for (int i = 0; i < attributes.getLength(); i++) {
                    writer.writeAttribute(attributes.getQName(i), attributes.getValue(i));
                }
            } catch (XMLStreamException e) {
                throw new SAXException(e);
            }
        }

        @Override
        public void endElement(String uri, String name, String qualified) throws SAXException {
            try {
                writer.writeEndElement();
            } catch (XMLStreamException e) {
                throw new SAXException(e);
            }
        }

        @Override
        public void characters(char[] characters, int start, int length) throws SAXException {
            try {
                writer.writeCharacters(characters, start, length);
            } catch (XMLStreamException e) {
                throw new SAXException(e);
            }
        }
    }
}
