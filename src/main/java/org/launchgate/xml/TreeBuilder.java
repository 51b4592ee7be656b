package org.launchgate.xml;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.Attributes2;
import org.xml.sax.ext.Locator2;
import org.xml.sax.helpers.DefaultHandler;

/** Builds an {@link Element} from SAX events, within limits that keep a hostile document small. Reusable. */
public final class TreeBuilder extends DefaultHandler {
    public static final int MAX_DEPTH = 64;
    public static final int MAX_ATTRIBUTES = 64;

    /** In others, a reader that ignores the declaration could find markup where this one finds text. */
    private static final Pattern ENCODINGS =
            Pattern.compile("UTF-(8|16(BE|LE)?)|(US-)?ASCII|ISO-8859-\\d+|windows-125\\d", Pattern.CASE_INSENSITIVE);

    private final int maxNodes;
    private final Deque<Element> open = new ArrayDeque<>();
    private StringBuilder text = new StringBuilder();
    private List<Namespace> declared = List.of();
    private @Nullable Element root;
    private @Nullable Locator2 source;
    private int nodes;

    /** @param maxNodes how many elements, attributes and namespace declarations the document may have */
    public TreeBuilder(int maxNodes) {
        this.maxNodes = maxNodes;
    }

    /** Hands over the tree, and forgets it. */
    public Element take() {
        Element taken = root;
        root = null;
        if (taken == null) {
            throw new XmlException("the document is empty");
        }
        return taken;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        source = locator instanceof Locator2 detailed ? detailed : null;
    }

    private static void requirePlain(Locator2 source) throws SAXException {
        String encoding = source.getEncoding();
        if (encoding != null
                && !encoding.equals("UTF-8")
                && !ENCODINGS.matcher(encoding).matches()) {
            throw new SAXException("the encoding " + encoding + " is not supported; use UTF-8");
        }
        if ("1.1".equals(source.getXMLVersion())) {
            throw new SAXException("XML 1.1 is not supported");
        }
    }

    @Override
    public void startDocument() {
        open.clear();
        text = new StringBuilder();
        declared = List.of();
        root = null;
        nodes = 0;
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        if (declared.isEmpty()) {
            declared = new ArrayList<>(2);
        }
        declared.add(new Namespace(prefix, uri));
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) throws SAXException {
        if (nodes == 0 && source != null) {
            requirePlain(source);
        }
        nodes += 1 + attributes.getLength() + declared.size();
        if (open.size() >= MAX_DEPTH) {
            throw new SAXException("elements nest more than " + MAX_DEPTH + " deep");
        }
        if (nodes > maxNodes) {
            throw new SAXException("more than " + maxNodes + " elements and attributes");
        }
        flushText();
        Element element =
                new Element(namespace(uri, qualifiedName), name, written(attributes), declared, new ArrayList<>(4));
        declared = List.of();
        Element parent = open.peek();
        if (parent != null) {
            parent.content().add(element);
        }
        open.push(element);
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) {
        flushText();
        root = open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {
        characters(characters, start, length);
    }

    private void flushText() {
        Element parent = open.peek();
        if (parent != null && !text.isEmpty()) {
            parent.content().add(new Node.Text(text.toString()));
        }
        text.setLength(0);
    }

    /** Leaves out a schema's default attributes, which would break a signature. */
    private static List<Element.Attribute> written(Attributes attributes) {
        if (attributes.getLength() == 0) {
            return List.of();
        }
        List<Element.Attribute> written = new ArrayList<>(attributes.getLength());
        for (int i = 0; i < attributes.getLength(); i++) {
            if (!(attributes instanceof Attributes2 detailed) || detailed.isSpecified(i)) {
                written.add(new Element.Attribute(
                        namespace(attributes.getURI(i), attributes.getQName(i)),
                        attributes.getLocalName(i),
                        attributes.getValue(i)));
            }
        }
        return written;
    }

    private static Namespace namespace(@Nullable String uri, String qualifiedName) {
        int colon = qualifiedName.indexOf(':');
        return new Namespace(colon < 0 ? "" : qualifiedName.substring(0, colon), requireNonNullElse(uri, ""));
    }
}
