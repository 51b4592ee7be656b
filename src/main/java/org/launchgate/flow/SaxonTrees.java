package org.launchgate.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.Configuration;
import net.sf.saxon.event.PipelineConfiguration;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.event.ReceiverOption;
import net.sf.saxon.event.Sink;
import net.sf.saxon.expr.parser.Loc;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AttributeMap;
import net.sf.saxon.om.EmptyAttributeMap;
import net.sf.saxon.om.FingerprintedQName;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.s9api.AbstractDestination;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.serialize.SerializationProperties;
import net.sf.saxon.str.StringView;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.tiny.Statistics;
import net.sf.saxon.tree.tiny.TinyBuilder;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.SchemaType;
import net.sf.saxon.type.Untyped;
import org.launchgate.xml.Element;
import org.launchgate.xml.Namespace;
import org.launchgate.xml.Node;
import org.launchgate.xml.TreeBuilder;

/** Our trees as Saxon's, and back. For one thread at a time. */
final class SaxonTrees {
    private static final int MAX_NODES = 500_000;

    private final PipelineConfiguration pipeline;

    private final Map<Name, NodeName> names = new HashMap<>();

    private record Name(Namespace namespace, String local) {}

    SaxonTrees(Configuration saxon) {
        pipeline = saxon.makePipelineConfiguration();
    }

    NodeInfo document(Element root) throws XPathException {
        TinyBuilder builder = new TinyBuilder(pipeline);
        // Sized for a frame; by default Saxon allocates for a document of thousands of nodes.
        builder.setStatistics(new Statistics(24, 12, 4, 256));
        builder.open();
        builder.startDocument(ReceiverOption.NONE);
        copy(root, NamespaceMap.emptyMap(), builder);
        builder.endDocument();
        builder.close();
        return builder.getCurrentRoot();
    }

    private void copy(Element element, NamespaceMap outer, Receiver to) throws XPathException {
        NodeName name = name(element.namespace(), element.name());
        NamespaceMap scope = outer.bind(name.getPrefix(), name.getNamespaceUri());
        AttributeMap attributes = EmptyAttributeMap.getInstance();
        for (Element.Attribute attribute : element.attributes()) {
            NodeName key = name(attribute.namespace(), attribute.name());
            scope = key.getPrefix().isEmpty() ? scope : scope.bind(key.getPrefix(), key.getNamespaceUri());
            attributes = attributes.put(new AttributeInfo(
                    key, BuiltInAtomicType.UNTYPED_ATOMIC, attribute.value(), Loc.NONE, ReceiverOption.NONE));
        }
        to.startElement(name, Untyped.getInstance(), attributes, scope, Loc.NONE, ReceiverOption.NONE);
        for (Node node : element.content()) {
            if (node instanceof Element child) {
                copy(child, scope, to);
            } else if (node instanceof Node.Text text && !text.value().isEmpty()) {
                to.characters(StringView.of(text.value()), Loc.NONE, ReceiverOption.WHOLE_TEXT_NODE);
            }
        }
        to.endElement();
    }

    private NodeName name(Namespace namespace, String local) {
        return names.computeIfAbsent(
                new Name(namespace, local),
                key -> new FingerprintedQName(
                        namespace.prefix(),
                        NamespaceUri.of(namespace.uri()),
                        local,
                        pipeline.getConfiguration().getNamePool()));
    }

    /** Takes a stylesheet's result. Namespaces are declared again where they are used, when it is written. */
    static final class Result extends AbstractDestination {
        private final TreeBuilder builder = new TreeBuilder(MAX_NODES);

        Element root() {
            return builder.root();
        }

        @Override
        public Receiver getReceiver(PipelineConfiguration pipe, SerializationProperties properties) {
            return new Sink(pipe) {
                @Override
                public void startElement(
                        NodeName name,
                        SchemaType type,
                        AttributeMap attributes,
                        NamespaceMap scope,
                        Location where,
                        int options) {
                    List<Element.Attribute> copied = new ArrayList<>(attributes.size());
                    for (AttributeInfo attribute : attributes) {
                        NodeName key = attribute.getNodeName();
                        copied.add(new Element.Attribute(namespace(key), key.getLocalPart(), attribute.getValue()));
                    }
                    builder.start(namespace(name), name.getLocalPart(), copied, List.of());
                }

                @Override
                public void characters(UnicodeString text, Location where, int options) {
                    builder.text(text.toString());
                }

                @Override
                public void endElement() {
                    builder.end();
                }
            };
        }

        @Override
        public void close() {
            // The tree is in memory.
        }

        private static Namespace namespace(NodeName name) {
            return new Namespace(name.getPrefix(), name.getNamespaceUri().toString());
        }
    }
}
