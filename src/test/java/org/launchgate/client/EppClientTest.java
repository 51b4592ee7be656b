package org.launchgate.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.config.TlsSettings;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.TestPki;
import org.launchgate.sandbox.registry.LegacyRegistry;

class EppClientTest {
    private static final Duration TIMEOUT = Duration.ofSeconds(20);
    private static final TestPki PKI = new TestPki();

    private final LegacyRegistry registry = LegacyRegistry.withSampleData(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

    @AfterEach
    void stop() {
        registry.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "127.0.0.1"})
    void logsInWithACertificate(String host) {
        TlsSettings.Identity alpha = PKI.client("alpha");
        int port = registry.serveTls(PKI.settings(PKI.server()));
        try (var client = EppClient.connect(host, port, PKI.settings(alpha), TIMEOUT)) {
            assertThat(client.greeting().isGreeting()).isTrue();
            assertThat(client.send(Commands.login("alpha", List.of())).code()).isEqualTo(1000);
        }
        assertThat(registry.logins().get(0).certificate())
                .isEqualTo(alpha.chain().get(0));
    }

    @Test
    void refusesAServerWithAnotherNameOrAuthority() {
        int misnamed = registry.serveTls(new TlsSettings(PKI.server("other.example"), List.of()));
        int foreign = registry.serveTls(new TlsSettings(new TestPki().server(), List.of()));
        assertThatThrownBy(() -> EppClient.connect("localhost", misnamed, PKI.settings(null), TIMEOUT))
                .hasMessageContaining("matching localhost");
        assertThatThrownBy(() -> EppClient.connect("localhost", foreign, PKI.settings(null), TIMEOUT))
                .hasMessageContaining("certification path");
    }

    @Test
    void failsToConnectWithoutADemandedCertificate() {
        int port = registry.serveTls(PKI.settings(PKI.server()));
        assertThatThrownBy(() -> EppClient.connect("localhost", port, PKI.settings(null), TIMEOUT))
                .hasMessageContaining("cannot connect to localhost:" + port);
    }

    @Test
    void sendsThePreambleBeforeTheHandshake() throws Exception {
        byte[] preamble = "PROXY UNKNOWN\r\n".getBytes(UTF_8);
        try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            var attempt = CompletableFuture.runAsync(
                    () -> EppClient.connect("127.0.0.1", server.getLocalPort(), PKI.settings(null), TIMEOUT, preamble));
            try (Socket accepted = server.accept()) {
                assertThat(accepted.getInputStream().readNBytes(preamble.length))
                        .isEqualTo(preamble);
                assertThat(accepted.getInputStream().read())
                        .as("a TLS handshake record")
                        .isEqualTo(22);
            }
            assertThatThrownBy(attempt::join).hasCauseInstanceOf(UncheckedIOException.class);
        }
    }

    @Test
    void askingWhetherTheServerClosedLosesNoData() {
        try (var client = EppClient.connect("127.0.0.1", registry.serveTcp(), null, TIMEOUT)) {
            client.write(WireFrames.wrap(Commands.hello()));
            assertThat(client.closedByServer()).isFalse();
            assertThat(client.read().isGreeting()).isTrue();
        }
    }

    @Test
    void pathsUseTheReadersPrefixesAndFailLoudly() {
        var reply = new EppReply(
                "<a xmlns='urn:x'>\n\n <b k='1'> one </b><b>two</b></a>".getBytes(UTF_8),
                XPathPrefixes.STANDARD.with("x", "urn:x"));
        assertThat(reply.texts("x:b")).containsExactly(" one ", "two");
        assertThat(reply.text("/x:a/x:b/@k")).isEqualTo("1");
        assertThatThrownBy(() -> reply.text("x:c")).hasMessageContaining("no x:c in <a");
        assertThatThrownBy(() -> reply.has("y:b")).hasMessageContaining("unknown prefix 'y'");
        assertThat(reply.pretty().lines())
                .containsExactly("<a xmlns=\"urn:x\">", "  <b k=\"1\"> one </b>", "  <b>two</b>", "</a>");
    }
}
