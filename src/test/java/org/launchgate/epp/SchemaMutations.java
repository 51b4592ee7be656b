package org.launchgate.epp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Makes every small change to a document that could show a difference between two grammars. */
final class SchemaMutations {
    /** Both sides of each limit on length, count and size that the specifications set. */
    private static final int[] LENGTHS = {0, 1, 2, 3, 5, 6, 16, 17, 32, 33, 45, 46, 50, 51, 63, 64, 65, 255, 256};

    private static final int[] COPIES = {1, 2, 3, 6, 7, 10, 11};
    private static final List<String> ODD_VALUES = List.of(
            "-1",
            "0",
            "99",
            "100",
            "255",
            "256",
            "65535",
            "65536",
            "2147483648",
            "true",
            "2027-01-31",
            "2027-01-31T00:00:00Z",
            " a  b ",
            "a-",
            "1-2",
            "a_b-C",
            "+1.23456789012345",
            "+12.34567890123456");

    private final Random random;
    private final List<List<String>> enumerations;
    private final Set<String> placesTried = new HashSet<>();

    record Mutant(String change, Document document) {}

    SchemaMutations(long seed, List<List<String>> enumerations) {
        this.random = new Random(seed);
        this.enumerations = enumerations;
    }

    /** Hands over one changed copy at a time. A change already tried at the same place elsewhere is left out. */
    void of(Document original, Consumer<Mutant> consumer) {
        List<Element> elements = SchemaSet.elements(original);
        for (int i = 1; i < elements.size(); i++) {
            Element element = elements.get(i);
            for (Map.Entry<String, Consumer<Element>> change : changes(element).entrySet()) {
                Document copy = (Document) original.cloneNode(true);
                change.getValue().accept(SchemaSet.elements(copy).get(i));
                consumer.accept(new Mutant(path(element) + ": " + change.getKey(), copy));
            }
        }
    }

    private Map<String, Consumer<Element>> changes(Element element) {
        Map<String, Consumer<Element>> changes = new LinkedHashMap<>();
        String path = path(element);
        Element next = nextSibling(element);
        if (placesTried.add(path + " before " + (next == null ? "" : next.getLocalName()))) {
            changes.put("drop", e -> e.getParentNode().removeChild(e));
            if (next != null) {
                changes.put("swap with the next", e -> e.getParentNode().insertBefore(nextSibling(e), e));
                changes.put("rename as the next", e -> rename(e, next.getNamespaceURI(), next.getLocalName()));
            }
        }
        if (placesTried.add(path)) {
            addShapeChanges(changes);
            if (SchemaSet.children(element).isEmpty()) {
                values(element.getTextContent())
                        .forEach(value -> changes.put("text '" + value + "'", e -> e.setTextContent(value)));
            }
        }
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Attr attribute = (Attr) element.getAttributes().item(i);
            String name = attribute.getName();
            if (attribute.getNamespaceURI() == null && placesTried.add(path + "@" + name)) {
                changes.put("drop @" + name, e -> e.removeAttribute(name));
                values(attribute.getValue())
                        .forEach(value ->
                                changes.put("@" + name + " '" + value + "'", e -> e.setAttributeNS(null, name, value)));
            }
        }
        return changes;
    }

    private static void addShapeChanges(Map<String, Consumer<Element>> changes) {
        for (int copies : COPIES) {
            changes.put(
                    "add " + copies + " copies",
                    e -> IntStream.range(0, copies)
                            .forEach(n -> e.getParentNode().insertBefore(e.cloneNode(true), e)));
        }
        changes.put("rename", e -> rename(e, e.getNamespaceURI(), "stray"));
        changes.put("take out of its namespace", e -> rename(e, XMLConstants.NULL_NS_URI, e.getLocalName()));
        changes.put("move to another namespace", e -> rename(e, "urn:example:stray", e.getLocalName()));
        changes.put("empty", e -> e.setTextContent(""));
        changes.put("add text", e -> e.appendChild(e.getOwnerDocument().createTextNode("stray")));
        changes.put(
                "add a child", e -> e.appendChild(e.getOwnerDocument().createElementNS("urn:example:stray", "stray")));
        changes.put("add @stray", e -> e.setAttributeNS(null, "stray", "1"));
        changes.put("add @lang", e -> e.setAttributeNS(null, "lang", "fr"));
    }

    private List<String> values(String original) {
        List<String> values = new ArrayList<>(ODD_VALUES);
        Arrays.stream(LENGTHS).mapToObj("a"::repeat).forEach(values::add);
        enumerations.stream().filter(words -> words.contains(original.strip())).forEach(values::addAll);
        values.add("\n " + original + " ");
        for (int i = 0; i < 2; i++) {
            values.add(new StringBuilder(original)
                    .insert(random.nextInt(original.length() + 1), (char) random.nextInt(' ', 0x7F))
                    .toString());
        }
        return values;
    }

    private static void rename(Element element, String namespace, String name) {
        element.getOwnerDocument()
                .renameNode(element, namespace == null || namespace.isEmpty() ? null : namespace, name);
    }

    private static Element nextSibling(Element element) {
        List<Element> siblings = SchemaSet.children(element.getParentNode());
        int next = siblings.indexOf(element) + 1;
        return next < siblings.size() ? siblings.get(next) : null;
    }

    /** From the outermost element of its namespace, as the grammar above that has no say in it. */
    private static String path(Element element) {
        Node parent = element.getParentNode();
        return parent instanceof Element above && Objects.equals(above.getNamespaceURI(), element.getNamespaceURI())
                ? path(above) + "/" + element.getLocalName()
                : "{" + element.getNamespaceURI() + "}" + element.getLocalName();
    }
}
