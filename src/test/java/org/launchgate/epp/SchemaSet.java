package org.launchgate.epp;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.launchgate.testing.Shared;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A folder of schemas, compiled with no network, and what it declares. */
public final class SchemaSet {
    private final Schema schema;
    private final Validator validator;
    private final List<Element> documents = new ArrayList<>();

    private SchemaSet(List<Path> files) throws IOException, SAXException {
        List<Source> sources = new ArrayList<>();
        for (Path file : files) {
            String text = Files.readString(file).replaceFirst("(?s)<!DOCTYPE.*?]>", "");
            documents.add(parse(text).getDocumentElement());
            sources.add(new StreamSource(new StringReader(text), file.toUri().toString()));
        }
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        schema = factory.newSchema(sources.toArray(Source[]::new));
        validator = schema.newValidator();
    }

    /** What the gateway's answers must keep to: the published schemas if they are at hand, else our own. */
    public static Schema forOutput() {
        try {
            return (Files.exists(Path.of("../shared/xsd")) ? published() : ours()).schema;
        } catch (IOException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    static SchemaSet ours() throws IOException, SAXException {
        try (Stream<Path> files = Files.list(Path.of("schemas").toAbsolutePath())) {
            return new SchemaSet(files.filter(file -> file.toString().endsWith(".xsd"))
                    .sorted()
                    .toList());
        }
    }

    /** Their imports name no files, so they load in the order that {@code all.xsd} gives. */
    static SchemaSet published() throws IOException, SAXException {
        Path index = Shared.path("xsd/all.xsd");
        return new SchemaSet(children(parse(Files.readString(index)).getDocumentElement()).stream()
                .map(entry -> index.resolveSibling(entry.getAttribute("schemaLocation")))
                .toList());
    }

    /** Empty if the document is valid. */
    Optional<String> fault(Document document) {
        try {
            validator.validate(new DOMSource(document));
            return Optional.empty();
        } catch (SAXException e) {
            return Optional.of(e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean covers(String namespace) {
        return documents.stream()
                .anyMatch(schema -> schema.getAttribute("targetNamespace").equals(namespace));
    }

    boolean declaresAtTopLevel(Element element) {
        return documents.stream()
                .filter(schema -> schema.getAttribute("targetNamespace").equals(element.getNamespaceURI()))
                .flatMap(schema -> children(schema).stream())
                .anyMatch(declaration -> declaration.getLocalName().equals("element")
                        && declaration.getAttribute("name").equals(element.getLocalName()));
    }

    /** The words of each enumeration. */
    List<List<String>> enumerations() {
        return documents.stream()
                .flatMap(schema -> elements(schema).stream())
                .map(parent -> children(parent).stream()
                        .filter(facet -> facet.getLocalName().equals("enumeration"))
                        .map(facet -> facet.getAttribute("value"))
                        .toList())
                .filter(words -> !words.isEmpty())
                .toList();
    }

    static Document parse(String xml) {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml)));
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalArgumentException("not well-formed: " + xml, e);
        }
    }

    static List<Element> children(Node parent) {
        List<Element> children = new ArrayList<>();
        NodeList nodes = parent.getChildNodes();
        for (int i = 0; i < nodes.getLength(); i++) {
            if (nodes.item(i) instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    /** Every element below a node, in document order. */
    static List<Element> elements(Node top) {
        List<Element> elements = new ArrayList<>();
        for (Element child : children(top)) {
            elements.add(child);
            elements.addAll(elements(child));
        }
        return elements;
    }
}
