package org.launchgate.flow;

import net.sf.saxon.jaxp.TemplatesImpl;
import net.sf.saxon.s9api.SAXDestination;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Xslt30Transformer;
import org.apache.camel.Exchange;
import org.apache.camel.component.xslt.saxon.XsltSaxonBuilder;
import org.launchgate.epp.Texts;
import org.launchgate.xml.TreeBuilder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a stylesheet from tree to tree. Any other body is transformed as Camel always does it. */
final class TreeTransform extends XsltSaxonBuilder {
    private static final Logger LOG = LoggerFactory.getLogger("policy");
    private static final int MAX_NODES = 500_000;

    TreeTransform(XsltSaxonBuilder configured) {
        setUriResolver(configured.getUriResolver());
        setErrorListener(configured.getErrorListener());
        setResultHandlerFactory(configured.getResultHandlerFactory());
    }

    @Override
    public void process(Exchange exchange) throws Exception {
        if (exchange.getIn().getBody() instanceof Tree tree) {
            exchange.getIn().setBody(transform(tree));
        } else {
            super.process(exchange);
        }
    }

    /** Without the copy of the message, and its headers as parameters, which would double the cost. */
    private Tree transform(Tree input) throws SaxonApiException {
        Xslt30Transformer transformer =
                ((TemplatesImpl) getTemplate()).getImplementation().load30();
        // The exception says it all; Saxon's own reporter would print to standard error too.
        transformer.setErrorReporter(error -> {});
        transformer.setMessageHandler(message -> LOG.info("{}", Texts.cut(message.getStringValue(), 1000)));
        TreeBuilder result = new TreeBuilder(MAX_NODES);
        transformer.applyTemplates(input, new SAXDestination(result));
        return new Tree(result.take());
    }
}
