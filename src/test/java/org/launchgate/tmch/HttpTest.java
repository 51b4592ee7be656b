package org.launchgate.tmch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.net.ssl.SSLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.config.HttpAccess;
import org.launchgate.config.Secret;
import org.launchgate.config.TlsSettings;
import org.launchgate.sandbox.TestPki;

class HttpTest {
    private static final TestPki PKI = new TestPki();
    private static final TlsSettings SERVER = PKI.settings(PKI.server());
    private static final HttpHandler TEN_BYTES = exchange -> MockServer.send(exchange, new byte[10]);

    private final Http http = new Http(new HttpAccess("user", new Secret("password"), PKI.settings(null)));
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    private void download(MockServer server, long limit) throws IOException {
        http.download(server.url("/list"), true, body, limit);
    }

    @Test
    void credentialsDoNotCrossARedirect() throws IOException {
        try (MockServer mirror = new MockServer(SERVER, TEN_BYTES);
                MockServer origin =
                        new MockServer(SERVER, exchange -> MockServer.send(exchange, 302, mirror.url("/copy")))) {
            download(origin, 10);
            assertThat(body.size()).isEqualTo(10);
            assertThat(origin.requests).containsExactly(new MockServer.Request("/list", "Basic dXNlcjpwYXNzd29yZA=="));
            assertThat(mirror.requests).containsExactly(new MockServer.Request("/copy", null));
        }
    }

    @Test
    void aRedirectToPlainHttpOrInACircleFails() throws IOException {
        try (MockServer plain = new MockServer(null, TEN_BYTES);
                MockServer downgrade =
                        new MockServer(SERVER, exchange -> MockServer.send(exchange, 302, plain.url("/copy")));
                MockServer circle = new MockServer(SERVER, exchange -> MockServer.send(exchange, 307, "/list"))) {
            assertThatThrownBy(() -> download(downgrade, 10)).hasMessageContaining("not HTTPS");
            assertThat(plain.requests).isEmpty();
            assertThatThrownBy(() -> download(circle, 10)).hasMessageContaining("more than 3 times");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10})
    void aDownloadOverTheLimitFailsWhetherOrNotItsLengthIsAnnounced(int announced) throws IOException {
        try (MockServer server = new MockServer(SERVER, exchange -> {
            exchange.sendResponseHeaders(200, announced);
            exchange.getResponseBody().write(new byte[10]);
            exchange.close();
        })) {
            download(server, 10);
            assertThatThrownBy(() -> download(server, 9)).hasMessageContaining("larger than 9 bytes");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void aConnectionThatDropsMidwayFails(int announced) throws IOException {
        try (MockServer server = new MockServer(null, exchange -> {
            exchange.sendResponseHeaders(200, announced);
            exchange.getResponseBody().write(new byte[10]);
            exchange.getResponseBody().flush();
            throw new IOException("dropping the connection");
        })) {
            assertThatThrownBy(() -> download(server, 20)).isInstanceOf(IOException.class);
        }
    }

    @Test
    void theServersNameIsVerified() throws IOException {
        try (MockServer server = new MockServer(PKI.settings(PKI.server("other.example")), TEN_BYTES)) {
            assertThatThrownBy(() -> download(server, 10)).isInstanceOf(SSLException.class);
            assertThat(server.requests).isEmpty();
        }
    }
}
