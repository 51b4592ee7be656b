package org.launchgate.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * One frame from a server, parsed when first asked about. A path that starts with a name, such as
 * {@code domain:status/@s}, is sought at any depth.
 */
public final class EppReply {
    private final byte[] bytes;
    private final XPathPrefixes prefixes;
    private @Nullable Document document;

    public EppReply(byte[] bytes, XPathPrefixes prefixes) {
        this.bytes = bytes.clone();
        this.prefixes = prefixes;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public String xml() {
        return new String(bytes, UTF_8);
    }

    public boolean isGreeting() {
        return has("/epp:epp/epp:greeting");
    }

    public int code() {
        return Integer.parseInt(text("/epp:epp/epp:response/epp:result/@code").strip());
    }

    public String message() {
        return text("/epp:epp/epp:response/epp:result/epp:msg");
    }

    public boolean has(String xpath) {
        return !texts(xpath).isEmpty();
    }

    /** The first match, untrimmed. Throws if there is none. */
    public String text(String xpath) {
        return texts(xpath).stream()
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("no " + xpath + " in " + xml()));
    }

    public synchronized List<String> texts(String xpath) {
        if (document == null) {
            try {
                document = PlainXml.parse(bytes);
            } catch (SAXException e) {
                throw new IllegalStateException("the answer is not XML: " + xml(), e);
            }
        }
        return select(document, xpath.startsWith("/") || xpath.startsWith("(") ? xpath : "//" + xpath).stream()
                .map(Node::getTextContent)
                .toList();
    }

    /** Indented for reading. What is not XML comes back as it is. */
    public String pretty() {
        try {
            Document copy = PlainXml.parse(bytes);
            for (Node padding : select(copy, "//*[* and not(text()[normalize-space()])]/text()")) {
                padding.getParentNode().removeChild(padding);
            }
            Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
            printer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            printer.setOutputProperty(OutputKeys.INDENT, "yes");
            printer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "2");
            var text = new StringWriter();
            printer.transform(new DOMSource(copy.getDocumentElement()), new StreamResult(text));
            return text.toString().strip();
        } catch (SAXException | TransformerException e) {
            return xml();
        }
    }

    @Override
    public String toString() {
        return xml();
    }

    private List<Node> select(Document from, String expression) {
        XPath xpath = XPathFactory.newDefaultInstance().newXPath();
        xpath.setNamespaceContext(prefixes);
        try {
            var nodes = (NodeList) xpath.evaluate(expression, from, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException("not a path to nodes: " + expression, e);
        }
    }
}
