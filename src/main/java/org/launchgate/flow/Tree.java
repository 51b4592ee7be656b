package org.launchgate.flow;

import org.apache.camel.Exchange;
import org.launchgate.dialect.Schemas;
import org.launchgate.xml.Element;

/** The message body on both sides of a stylesheet, so that nothing is written out and parsed again. */
final class Tree {
    private final Element root;
    private final boolean recurring;
    private volatile boolean canonical;

    /** @param recurring whether the like of it may come again, and holds no password, so that its result can be kept */
    Tree(Element root, boolean recurring) {
        this.root = root;
        this.recurring = recurring;
    }

    boolean recurring() {
        return recurring;
    }

    static Tree in(Exchange exchange) {
        return (Tree) exchange.getIn().getBody();
    }

    Element root() {
        return root;
    }

    /** The root, once it has passed {@code canonical.xsd}. A remembered result need pass only once. */
    Element canonical(Schemas schemas) {
        if (!canonical) {
            schemas.requireCanonical(root);
            canonical = true;
        }
        return root;
    }
}
