package org.launchgate.tmch;

import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Walks an SMD's tree by position and name. */
final class Dom {
    static final String SMD = "urn:ietf:params:xml:ns:signedMark-1.0";
    static final String MARK = "urn:ietf:params:xml:ns:mark-1.0";
    static final String DSIG = "http://www.w3.org/2000/09/xmldsig#";

    private Dom() {}

    static boolean is(Element element, String namespace, String name) {
        return name.equals(element.getLocalName()) && namespace.equals(element.getNamespaceURI());
    }

    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    static List<Element> children(Element parent, String namespace, String name) {
        List<Element> children = children(parent);
        children.removeIf(child -> !is(child, namespace, name));
        return children;
    }

    static Element only(Element parent, String namespace, String name) throws BadSmdException {
        List<Element> found = children(parent, namespace, name);
        if (found.size() != 1) {
            throw BadSmdException.rejected(
                    "the signed mark's " + parent.getLocalName() + " must have exactly one " + name);
        }
        return found.get(0);
    }
}
