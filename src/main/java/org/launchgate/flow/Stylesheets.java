package org.launchgate.flow;

import org.apache.camel.Message;
import org.launchgate.link.Causes;
import org.launchgate.config.ConfigException;
import org.slf4j.LoggerFactory;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import org.launchgate.xml.TreeBuilder;
import java.net.URI;
import static java.util.Objects.requireNonNull;

import javax.xml.transform.ErrorListener;
import javax.xml.transform.Result;
import javax.xml.transform.Source;
import javax.xml.transform.SourceLocator;
import javax.xml.transform.TransformerException;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.camel.Endpoint;
import org.apache.camel.component.xslt.ResultHandler;
import org.apache.camel.component.xslt.saxon.XsltSaxonComponent;
import org.apache.camel.component.xslt.saxon.XsltSaxonEndpoint;

/** Camel's {@code xslt-saxon}, set to find stylesheets in the gateway's home and to pass {@link Tree}s. */
final class Stylesheets extends XsltSaxonComponent {
    private static final int KEPT_TRANSFORMERS = 80;
    private static final int MAX_NODES = 500_000;

    private final Path home;

    Stylesheets(Path home) {
        this.home = home;
        setUriResolver(this::resolve);
    }

    /** Compiles the stylesheet now, so that a broken one is found at the load and a later edit changes nothing. */
    void compile(String path) {
        FirstError error = new FirstError();
        try {
            XsltSaxonEndpoint endpoint = (XsltSaxonEndpoint) createEndpoint("xslt-saxon:" + path);
            endpoint.setErrorListener(error);
            endpoint.init();
            endpoint.start();
            endpoint.stop();
            getCamelContext().getEndpoint("xslt-saxon:" + path);
        } catch (Exception e) {
            throw new ConfigException(error.message != null ? error.message : home.resolve(path) + ": " + Causes.describe(e), e);
        }
    }

    @Override
    protected void configureEndpoint(Endpoint endpoint, String path, Map<String, Object> parameters) throws Exception {
        XsltSaxonEndpoint xslt = (XsltSaxonEndpoint) endpoint;
        xslt.setTransformerCacheSize(KEPT_TRANSFORMERS);
        xslt.setAllowStAX(false);
        if (!parameters.containsKey("output")) {
            xslt.setResultHandlerFactory(exchange -> new TreeResult());
        }
        super.configureEndpoint(endpoint, path, parameters);
    }

    private Source resolve(String href, @Nullable String base) {
        Path folder = base == null || !base.startsWith("file:") ? home : Path.of(URI.create(base)).getParent();
        return new StreamSource(requireNonNull(folder).resolve(href.replaceFirst("^file:", "")).normalize().toFile());
    }

    private static final class TreeResult implements ResultHandler {
        private final TreeBuilder builder = new TreeBuilder(MAX_NODES);

        @Override
        public Result getResult() {
            return new SAXResult(builder);
        }

        @Override
        public void setBody(Message message) {
            message.setBody(new Tree(builder.take()));
        }
    }

    private static final class FirstError implements ErrorListener {
        private @Nullable String message;

        @Override
        public void warning(TransformerException e) {
            LoggerFactory.getLogger(Stylesheets.class).warn("{}", e.getMessageAndLocation());
        }

        @Override
        public void error(TransformerException e) {
            SourceLocator where = e.getLocator();
            if (message == null && where != null && where.getSystemId() != null) {
                message = URI.create(where.getSystemId()).getPath() + ":" + where.getLineNumber() + ": " + Causes.describe(e);
            }
        }

        @Override
        public void fatalError(TransformerException e) {
            error(e);
        }
    }
}
