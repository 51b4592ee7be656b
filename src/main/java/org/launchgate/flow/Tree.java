package org.launchgate.flow;

import net.sf.saxon.event.Receiver;
import net.sf.saxon.event.ReceivingContentHandler;
import net.sf.saxon.lib.ActiveSource;
import net.sf.saxon.lib.ParseOptions;
import net.sf.saxon.trans.XPathException;
import org.apache.camel.Exchange;
import org.launchgate.xml.Element;
import org.launchgate.xml.Events;
import org.xml.sax.SAXException;

/** The message body on both sides of a stylesheet, so that nothing is written out and parsed again. */
record Tree(Element root) implements ActiveSource {

    static Element in(Exchange exchange) {
        return ((Tree) exchange.getIn().getBody()).root;
    }

    @Override
    public void deliver(Receiver receiver, ParseOptions options) throws XPathException {
        ReceivingContentHandler handler = new ReceivingContentHandler();
        handler.setReceiver(receiver);
        handler.setPipelineConfiguration(receiver.getPipelineConfiguration());
        try {
            Events.play(root, handler);
        } catch (SAXException e) {
            throw new XPathException(e);
        }
    }

    @Override
    public void setSystemId(String systemId) {
        // A tree in memory has no address.
    }

    @Override
    public String getSystemId() {
        return "";
    }
}
