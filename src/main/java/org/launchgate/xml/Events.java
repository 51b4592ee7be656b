package org.launchgate.xml;

import java.util.ArrayList;
import java.util.List;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Plays a tree as SAX events, declaring each namespace that it uses and no ancestor has declared. */
public final class Events {
    private final ContentHandler handler;
    private final List<Namespace> inScope =
            new ArrayList<>(List.of(new Namespace("xml", "http://www.w3.org/XML/1998/namespace"), Namespace.NONE));
    private final AttributesImpl attributes = new AttributesImpl();

    private String current = "";

    private Events(ContentHandler handler) {
        this.handler = handler;
    }

    public static void play(Element root, ContentHandler handler) throws SAXException {
        handler.startDocument();
        Events events = new Events(handler);
        try {
            events.element(root);
        } catch (SAXException e) {
            throw new SAXException("<" + events.current + ">: " + e.getMessage(), e);
        }
        handler.endDocument();
    }

    private void element(Element element) throws SAXException {
        int outerScope = inScope.size();
        for (Namespace namespace : element.declared()) {
            declare(namespace);
        }
        declare(element.namespace());
        attributes.clear();
        for (Element.Attribute attribute : element.attributes()) {
            Namespace namespace = attribute.namespace();
            if (!namespace.uri().isEmpty()) {
                declare(namespace);
            }
            attributes.addAttribute(
                    namespace.uri(),
                    attribute.name(),
                    qualify(namespace, attribute.name()),
                    "CDATA",
                    attribute.value());
        }
        String qualified = qualify(element.namespace(), element.name());
        current = qualified;
        handler.startElement(element.uri(), element.name(), qualified, attributes);
        for (Node node : element.content()) {
            if (node instanceof Node.Text text) {
                handler.characters(text.value().toCharArray(), 0, text.value().length());
            } else {
                element((Element) node);
            }
        }
        current = qualified;
        handler.endElement(element.uri(), element.name(), qualified);
        while (inScope.size() > outerScope) {
            handler.endPrefixMapping(inScope.remove(inScope.size() - 1).prefix());
        }
    }

    private void declare(Namespace namespace) throws SAXException {
        for (int i = inScope.size() - 1; i >= 0; i--) {
            if (inScope.get(i).prefix().equals(namespace.prefix())) {
                if (inScope.get(i).uri().equals(namespace.uri())) {
                    return;
                }
                break;
            }
        }
        inScope.add(namespace);
        handler.startPrefixMapping(namespace.prefix(), namespace.uri());
    }

    private static String qualify(Namespace namespace, String name) {
        return namespace.prefix().isEmpty() ? name : namespace.prefix() + ":" + name;
    }
}
