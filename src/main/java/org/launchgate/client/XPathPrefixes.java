package org.launchgate.client;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeSet;
import javax.xml.namespace.NamespaceContext;
import org.jspecify.annotations.Nullable;

/** The prefixes that an XPath over a reply may use, whatever prefixes the server chose. */
public final class XPathPrefixes implements NamespaceContext {
    public static final XPathPrefixes STANDARD = new XPathPrefixes(Map.of(
            "epp", "urn:ietf:params:xml:ns:epp-1.0",
            "domain", "urn:ietf:params:xml:ns:domain-1.0",
            "host", "urn:ietf:params:xml:ns:host-1.0",
            "contact", "urn:ietf:params:xml:ns:contact-1.0",
            "secDNS", "urn:ietf:params:xml:ns:secDNS-1.1"));

    private final Map<String, String> namespaces;

    private XPathPrefixes(Map<String, String> namespaces) {
        this.namespaces = namespaces;
    }

    public XPathPrefixes with(String prefix, String namespace) {
        var more = new HashMap<>(namespaces);
        more.put(prefix, namespace);
        return new XPathPrefixes(more);
    }

    /** Throws for an unknown prefix, so that a misspelt path cannot pass for an absent element. */
    @Override
    public String getNamespaceURI(String prefix) {
        String namespace = namespaces.get(prefix);
        if (namespace == null) {
            throw new IllegalArgumentException(
                    "unknown prefix '" + prefix + "'; known: " + new TreeSet<>(namespaces.keySet()));
        }
        return namespace;
    }

    @Override
    public @Nullable String getPrefix(String namespace) {
        Iterator<String> prefixes = getPrefixes(namespace);
        return prefixes.hasNext() ? prefixes.next() : null;
    }

    @Override
    public Iterator<String> getPrefixes(String namespace) {
        return namespaces.keySet().stream()
                .filter(prefix -> namespace.equals(namespaces.get(prefix)))
                .iterator();
    }
}
