package org.launchgate.client;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An element being written. Children take its prefix, text is escaped, and a null value is left out. */
public final class XmlTag {
    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Object> content = new ArrayList<>();

    /** An element whose namespace an ancestor declares. */
    public XmlTag(String qualifiedName) {
        name = qualifiedName;
    }

    /** An element that declares its namespace; as the default one if the prefix is empty. */
    public static XmlTag root(String prefix, String namespace, String localName) {
        return prefix.isEmpty()
                ? new XmlTag(localName).attribute("xmlns", namespace)
                : new XmlTag(prefix + ":" + localName).attribute("xmlns:" + prefix, namespace);
    }

    public XmlTag attribute(String key, @Nullable Object value) {
        if (value != null) {
            attributes
                    .append(' ')
                    .append(key)
                    .append("=\"")
                    .append(escape(value))
                    .append('"');
        }
        return this;
    }

    public XmlTag text(@Nullable Object value) {
        return value == null ? this : markup(escape(value));
    }

    /** Adds XML as it is. */
    public XmlTag markup(String... xml) {
        Collections.addAll(content, xml);
        return this;
    }

    /** Adds an empty child and returns that child. */
    public XmlTag child(String localName) {
        var child = new XmlTag(name.substring(0, name.indexOf(':') + 1) + localName);
        content.add(child);
        return child;
    }

    /** Adds a child that holds only text, and returns this element. */
    public XmlTag leaf(String localName, @Nullable Object value) {
        if (value != null) {
            child(localName).text(value);
        }
        return this;
    }

    public XmlTag leaves(String localName, Collection<?> values) {
        values.forEach(value -> leaf(localName, value));
        return this;
    }

    @Override
    public String toString() {
        String inner = content.stream().map(Object::toString).collect(Collectors.joining());
        return "<" + name + attributes + (inner.isEmpty() ? "/>" : ">" + inner + "</" + name + ">");
    }

    private static String escape(Object value) {
        return value.toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\r", "&#13;");
    }
}
