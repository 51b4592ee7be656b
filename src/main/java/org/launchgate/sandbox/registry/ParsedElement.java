package org.launchgate.sandbox.registry;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.launchgate.client.XmlTag;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** An element of a command as an immutable value: trimmed, and without its prefix. Children are sought in its namespace. */
public record ParsedElement(
        String namespace, String name, Map<String, String> attributes, String text, List<ParsedElement> children) {

    static ParsedElement of(Element element) {
        var attributes = new TreeMap<String, String>();
        NamedNodeMap all = element.getAttributes();
        for (int i = 0; i < all.getLength(); i++) {
            if (all.item(i).getNamespaceURI() == null) {
                attributes.put(
                        all.item(i).getNodeName(), all.item(i).getNodeValue().strip());
            }
        }
        var children = new ArrayList<ParsedElement>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(of(child));
            }
        }
        return new ParsedElement(
                requireNonNullElse(element.getNamespaceURI(), ""),
                element.getLocalName(),
                Collections.unmodifiableMap(attributes),
                children.isEmpty() ? element.getTextContent().strip() : "",
                List.copyOf(children));
    }

    /** The elements at a path such as {@code add/ns/hostObj}. */
    List<ParsedElement> all(String path) {
        String[] steps = path.split("/", 2);
        return children.stream()
                .filter(child -> child.name.equals(steps[0]) && child.namespace.equals(namespace))
                .flatMap(child -> steps.length == 1 ? Stream.of(child) : child.all(steps[1]).stream())
                .toList();
    }

    Optional<ParsedElement> first(String path) {
        return all(path).stream().findFirst();
    }

    List<String> texts(String path) {
        return all(path).stream().map(ParsedElement::text).toList();
    }

    Optional<String> optional(String path) {
        return first(path).map(ParsedElement::text);
    }

    String required(String path) {
        return optional(path).orElseThrow(() -> new Rejection(2001, name + " lacks " + path));
    }

    String attribute(String key, String otherwise) {
        return attributes.getOrDefault(key, otherwise);
    }

    /** Refuses a child that is not one of these, or that is out of this order. */
    void allowOnly(String... namesInOrder) {
        int position = 0;
        for (ParsedElement child : children) {
            int found = List.of(namesInOrder).indexOf(child.name);
            Rejection.unless(
                    found >= position && child.namespace.equals(namespace),
                    2001,
                    child.name + " is out of place in " + name);
            position = found;
        }
    }

    ParsedElement withChildren(List<ParsedElement> others) {
        return new ParsedElement(namespace, name, attributes, text, others);
    }

    void copyTo(XmlTag parent) {
        XmlTag copy = parent.child(name).text(text);
        attributes.forEach(copy::attribute);
        children.forEach(child -> child.copyTo(copy));
    }
}
