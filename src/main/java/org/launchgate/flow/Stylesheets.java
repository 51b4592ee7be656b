package org.launchgate.flow;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Source;
import javax.xml.transform.SourceLocator;
import javax.xml.transform.TransformerException;
import javax.xml.transform.stream.StreamSource;
import org.apache.camel.component.xslt.saxon.XsltSaxonBuilder;
import org.apache.camel.component.xslt.saxon.XsltSaxonComponent;
import org.apache.camel.component.xslt.saxon.XsltSaxonEndpoint;
import org.jspecify.annotations.Nullable;
import org.launchgate.config.ConfigException;
import org.launchgate.link.Causes;
import org.slf4j.LoggerFactory;

/** Camel's {@code xslt-saxon}, set to find stylesheets in the gateway's home and to pass {@link Tree}s. */
final class Stylesheets extends XsltSaxonComponent {
    private final Path home;
    private final AtomicReference<@Nullable String> firstError = new AtomicReference<>();

    Stylesheets(Path home) {
        this.home = home;
        setUriResolver(this::resolve);
    }

    /** Compiles the stylesheet now, so that a broken one is found at the load and a later edit changes nothing. */
    void compile(String path) {
        try {
            getCamelContext().getEndpoint("xslt-saxon:" + path);
        } catch (RuntimeException e) {
            throw fault(e).orElseGet(() -> new ConfigException(home.resolve(path) + ": " + Causes.describe(e), e));
        }
    }

    /** The failure in Saxon's words, with its file and line, if a stylesheet caused it. */
    Optional<ConfigException> fault(Exception failure) {
        return Optional.ofNullable(firstError.get()).map(message -> new ConfigException(message, failure));
    }

    @Override
    protected XsltSaxonEndpoint createXsltEndpoint(String uri) {
        XsltSaxonEndpoint endpoint = new XsltSaxonEndpoint(uri, this) {
            @Override
            protected XsltSaxonBuilder createXsltBuilder() throws Exception {
                return new TreeTransform(super.createXsltBuilder());
            }
        };
        endpoint.setErrorListener(new Errors());
        return endpoint;
    }

    private Source resolve(String href, @Nullable String base) {
        Path folder = base == null || !base.startsWith("file:")
                ? home
                : Path.of(URI.create(base)).getParent();
        return new StreamSource(requireNonNull(folder)
                .resolve(href.replaceFirst("^file:", ""))
                .normalize()
                .toFile());
    }

    private final class Errors implements ErrorListener {
        @Override
        public void warning(TransformerException e) {
            LoggerFactory.getLogger(Stylesheets.class).warn("{}", e.getMessageAndLocation());
        }

        @Override
        public void error(TransformerException e) {
            SourceLocator where = e.getLocator();
            if (where != null && where.getSystemId() != null) {
                firstError.compareAndSet(
                        null,
                        URI.create(where.getSystemId()).getPath() + ":" + where.getLineNumber() + ": "
                                + Causes.describe(e));
            }
        }

        @Override
        public void fatalError(TransformerException e) {
            error(e);
        }
    }
}
