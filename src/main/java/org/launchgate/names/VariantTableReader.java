package org.launchgate.names;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.launchgate.names.VariantAction.Trigger;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Reads RFC 7940 XML. Outside {@code meta}, any element or attribute that is not listed here is refused. */
final class VariantTableReader extends DefaultHandler2 {
    private static final String NAMESPACE = "urn:ietf:params:xml:ns:lgr-1.0";
    private static final Map<String, Trigger> TRIGGERS = Map.of(
            "any-variant", Trigger.ANY_VARIANT,
            "all-variants", Trigger.ALL_VARIANTS,
            "only-variants", Trigger.ONLY_VARIANTS);
    private static final Map<String, Set<String>> ATTRIBUTES_BY_PATH = Map.of(
            "/lgr", Set.of(),
            "/lgr/meta", Set.of(),
            "/lgr/data", Set.of(),
            "/lgr/data/char", Set.of("cp", "tag", "ref", "comment"),
            "/lgr/data/char/var", Set.of("cp", "type", "ref", "comment"),
            "/lgr/data/range", Set.of("first-cp", "last-cp", "tag", "ref", "comment"),
            "/lgr/rules", Set.of(),
            "/lgr/rules/action", Set.of("disp", "any-variant", "all-variants", "only-variants", "ref", "comment"));
    private static final List<String> SECTIONS = List.of("meta", "data", "rules");
    private static final Pattern CODE_POINT = Pattern.compile("(?i)(?:10|0?[0-9A-F])?[0-9A-F]{4}");

    private final Path file;
    private final VariantTableBuilder table;
    private Locator locator = new LocatorImpl();
    private String path = "";
    private int depthInMeta;
    private int lastSection = -1;
    private int currentChar;
    private int lastLine;

    private VariantTableReader(Path file) {
        this.file = file;
        this.table = new VariantTableBuilder(file);
    }

    static VariantTable read(Path file) {
        VariantTableReader reader = new VariantTableReader(file);
        try (InputStream in = Files.newInputStream(file)) {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", reader);
            parser.parse(in, reader);
        } catch (SAXParseException e) {
            throw new VariantTableException(file, Math.max(e.getLineNumber(), 1), "malformed XML: " + e.getMessage());
        } catch (NoSuchFileException e) {
            throw new VariantTableException(file, "no such file", e);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new VariantTableException(file, "cannot be read: " + e, e);
        }
        return reader.table.build(reader.lastLine);
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    /** Called before any declaration in it is read or fetched. */
    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        throw fault("a DOCTYPE is not allowed");
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
        if (path.equals("/lgr/meta")) {
            if (Set.of("data", "rules", "char", "range", "var", "action").contains(name)) {
                throw fault("<" + name + "> does not belong in <meta>");
            }
            depthInMeta++;
            return;
        }
        if (!namespace.equals(NAMESPACE)) {
            throw fault("<" + qualifiedName + "> is not in RFC 7940's namespace, " + NAMESPACE);
        }
        path += "/" + name;
        checkSupported(name, attributes);
        int line = locator.getLineNumber();
        switch (name) {
            case "meta", "data", "rules" -> startSection(name);
            case "char" -> {
                currentChar = codePoint(attributes, "cp");
                table.addRange(currentChar, currentChar, line);
            }
            case "range" -> table.addRange(codePoint(attributes, "first-cp"), codePoint(attributes, "last-cp"), line);
            case "var" -> {
                String type = attributes.getValue("type");
                table.add(new VariantMapping(
                        currentChar, codePoint(attributes, "cp"), type == null ? null : type.trim(), line));
            }
            case "action" -> table.add(action(attributes));
            default -> {}
        }
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        lastLine = locator.getLineNumber();
        if (depthInMeta > 0) {
            depthInMeta--;
        } else {
            path = path.substring(0, path.lastIndexOf('/'));
        }
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (!path.equals("/lgr/meta") && !new String(text, start, length).isBlank()) {
            throw fault("text is not allowed in " + path);
        }
    }

    private void checkSupported(String element, Attributes attributes) {
        Set<String> supported = ATTRIBUTES_BY_PATH.get(path);
        if (supported == null) {
            throw fault("the element <" + element + "> is not supported (at " + path + ")");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            boolean schemaHint = attributes.getURI(i).equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
            if (!schemaHint && !supported.contains(attributes.getQName(i))) {
                throw fault("the attribute '" + attributes.getQName(i) + "' of <" + element + "> is not supported");
            }
        }
    }

    private void startSection(String name) {
        int section = SECTIONS.indexOf(name);
        if (section <= lastSection) {
            throw fault("<" + name + "> is out of place: <meta>, <data> and <rules> come once each, in that order");
        }
        lastSection = section;
    }

    private int codePoint(Attributes attributes, String name) {
        String value = required(attributes, name);
        if (value.isEmpty()) {
            throw fault("a null variant (an empty " + name + ") is not supported");
        }
        if (value.contains(" ")) {
            throw fault("a sequence of code points (" + value + ") is not supported");
        }
        int codePoint = CODE_POINT.matcher(value).matches() ? Integer.parseInt(value, 16) : 0;
        if (codePoint == 0 || Character.getType(codePoint) == Character.SURROGATE) {
            throw fault("'" + value + "' is not a character's code point in 4 to 6 hexadecimal digits");
        }
        return codePoint;
    }

    private VariantAction action(Attributes attributes) {
        String disposition = required(attributes, "disp");
        if (!VariantAction.STANDARD_TYPES.contains(disposition) && !disposition.equals("valid")) {
            throw fault("the disposition '" + disposition + "' is not supported");
        }
        List<Map.Entry<String, Trigger>> triggers = TRIGGERS.entrySet().stream()
                .filter(trigger -> attributes.getValue(trigger.getKey()) != null)
                .toList();
        if (triggers.isEmpty()) {
            return new VariantAction(disposition, Trigger.ALWAYS, Set.of());
        }
        if (triggers.size() > 1) {
            throw fault("an <action> takes only one of any-variant, all-variants and only-variants");
        }
        String types = required(attributes, triggers.get(0).getKey());
        if (types.isEmpty()) {
            throw fault(triggers.get(0).getKey() + " names no type");
        }
        return new VariantAction(disposition, triggers.get(0).getValue(), Set.copyOf(List.of(types.split("\\s+", -1))));
    }

    private String required(Attributes attributes, String name) {
        String value = attributes.getValue(name);
        if (value == null) {
            throw fault("the attribute '" + name + "' is missing");
        }
        return value.trim();
    }

    private VariantTableException fault(String cause) {
        return new VariantTableException(file, locator.getLineNumber(), cause);
    }
}
