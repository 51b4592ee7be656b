package org.launchgate.listener;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import javax.net.ssl.SSLSocket;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.client.EppClient;
import org.launchgate.client.WireFrames;
import org.launchgate.config.TlsSettings;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.TestPki;
import org.launchgate.testing.LogLines;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

/** TLS toward the registrars, and the PROXY header before it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HandshakeTest {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final String TLS = "{certificate: server.pem, key: server.key, clientCa: ca.pem}";
    private static final byte[] PROXY_V1 = "PROXY TCP4 192.0.2.7 192.0.2.1 4711 700\r\n".getBytes(UTF_8);
    private static final byte[] PROXY_V2 =
            HexFormat.of().parseHex("0d0a0d0a000d0a515549540a" + "2111000c" + "c0000208" + "c0000201" + "126702bc");
    private static final byte[] PROXY_LOCAL = HexFormat.of().parseHex("0d0a0d0a000d0a515549540a" + "20000000");

    private final TestPki pki = new TestPki();
    private final TlsSettings client = pki.settings(pki.client("alpha"));
    private Rig rig;
    private LogLines log;
    private String listening = "";

    @BeforeAll
    void start(@TempDir Path folder) {
        rig = new Rig(folder);
        pki.writeCa(folder.resolve("ca.pem"));
        TestPki.write(pki.server(), folder, "server");
        rig.start();
    }

    @AfterAll
    void close() {
        rig.close();
    }

    @BeforeEach
    void capture() {
        log = LogLines.capture();
    }

    @AfterEach
    void release() {
        log.close();
    }

    private void listen(String tls, String proxies, String handshake) {
        if (!listening.equals(tls + proxies + handshake)) {
            listening = tls + proxies + handshake;
            rig.set("listen.tls", tls)
                    .set("listen.proxies", proxies)
                    .set("limits.handshake", handshake)
                    .reload();
        }
    }

    private EppClient connect(TlsSettings tls, byte[] preamble) {
        return EppClient.connect("127.0.0.1", rig.gateway().port(), tls, TIMEOUT, preamble);
    }

    private int firstByte(String protocol, String cipher) throws IOException {
        try (SSLSocket socket = (SSLSocket) client.sslContext()
                .getSocketFactory()
                .createSocket("127.0.0.1", rig.gateway().port())) {
            socket.setEnabledProtocols(new String[] {protocol});
            socket.setEnabledCipherSuites(cipher.split(" ", -1));
            return socket.getInputStream().read();
        }
    }

    private void sendUntilClosed(byte[] bytes) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), rig.gateway().port())) {
            socket.setSoTimeout((int) TIMEOUT.toMillis());
            socket.getOutputStream().write(bytes);
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .doesNotContain("greeting");
        }
    }

    private void assertOneLine(String cause) throws InterruptedException {
        assertThat(log.await("handshake with")).containsPattern("(?i)" + cause);
        // Once each loop has greeted a later connection, it has finished with the failed one.
        for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
            if (!listening.contains("PT0")) {
                connect(listening.startsWith(TLS) ? client : null, listening.contains("127.") ? PROXY_V1 : new byte[0])
                        .close();
            }
        }
        assertThat(log.all()).filteredOn(line -> !line.startsWith("INFO")).hasSize(1);
        assertThat(log.all().toString())
                .doesNotContain("alpha-secret", HexFormat.of().formatHex("alpha-secret".getBytes(UTF_8)));
    }

    @Test
    void tls12And13AreServed() throws IOException {
        listen(TLS, "[]", "PT30S");
        assertThat(firstByte("TLSv1.3", "TLS_AES_128_GCM_SHA256")).isZero();
        assertThat(firstByte(
                        "TLSv1.2", "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256 TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256"))
                .isZero();
    }

    @Test
    void anOldCipherIsRefused() throws InterruptedException {
        listen(TLS, "[]", "PT30S");
        assertThatThrownBy(() ->
                        firstByte("TLSv1.2", "TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA TLS_ECDHE_RSA_WITH_AES_128_CBC_SHA"))
                .isInstanceOf(IOException.class);
        assertOneLine("cipher");
    }

    @Test
    void anOldProtocolIsRefused() throws IOException, InterruptedException {
        listen(TLS, "[]", "PT30S");
        // A ClientHello of TLS 1.1, which the JDK will no longer send.
        sendUntilClosed(HexFormat.of()
                .parseHex("160301002f" + "0100002b" + "0302" + "11".repeat(32) + "00" + "0004c009c013" + "0100"));
        assertOneLine("protocol");
    }

    @Test
    void aClientWithoutACertificateIsRefused() throws InterruptedException {
        listen(TLS, "[]", "PT30S");
        assertThatThrownBy(() -> rig.connect(pki.settings(null))).isInstanceOf(UncheckedIOException.class);
        assertOneLine("certificate");
    }

    @Test
    void aCertificateOfAnotherAuthorityIsRefused() throws InterruptedException {
        listen(TLS, "[]", "PT30S");
        assertThatThrownBy(() -> rig.connect(pki.settings(new TestPki().client("alpha"))))
                .isInstanceOf(UncheckedIOException.class);
        assertOneLine("certific|signature|path");
    }

    @Test
    void aLoginInTheClearIsRefusedAndNotLogged() throws IOException, InterruptedException {
        listen(TLS, "[]", "PT30S");
        sendUntilClosed(WireFrames.wrap(Commands.login("alpha")));
        assertOneLine("does not speak TLS");
    }

    @Test
    void aHandshakeThatNeverEndsIsCutOff() throws IOException, InterruptedException {
        listen(TLS, "[]", "PT0.2S");
        sendUntilClosed(new byte[] {0x16, 3});
        assertOneLine("not complete within PT0.2S");
    }

    @ParameterizedTest
    @ValueSource(strings = {TLS, "none"})
    void aListedBalancerNamesTheClient(String tls) {
        listen(tls, "[127.0.0.0/8]", "PT30S");
        for (byte[] header : List.of(
                PROXY_V1, PROXY_V2, PROXY_LOCAL, "PROXY TCP6 2001:db8::7 2001:db8::1 4711 700\r\n".getBytes(UTF_8))) {
            try (EppClient proxied = connect(tls.equals(TLS) ? client : null, header)) {
                assertThat(proxied.send(Commands.login("alpha")).code()).isEqualTo(1000);
            }
        }
        assertThat(log.containing("command=login"))
                .map(line -> line.replaceFirst(".* address=(\\S+) .*", "$1"))
                .containsExactly("192.0.2.7", "192.0.2.8", "127.0.0.1", "2001:db8::7");
    }

    @ParameterizedTest
    @ValueSource(strings = {TLS, "none"})
    void aListedBalancerMustSendItsHeader(String tls) throws IOException, InterruptedException {
        listen(tls, "[127.0.0.1]", "PT30S");
        sendUntilClosed(WireFrames.wrap(Commands.login("alpha") + "\r\n"));
        assertOneLine("no valid PROXY header");
    }

    @Test
    void nobodyElseCanNameAnAddress() throws IOException, InterruptedException {
        listen("none", "[198.51.100.0/24]", "PT30S");
        try (EppClient unlisted = connect(null, PROXY_V1)) {
            assertThat(unlisted.read().code()).isEqualTo(2500);
        }
        listen(TLS, "[198.51.100.0/24]", "PT30S");
        sendUntilClosed(PROXY_V2);
        assertOneLine("127.0.0.1 failed: the peer does not speak TLS");
    }

    @Test
    void aReloadGivesNewConnectionsTheNewCertificatesAndKeepsTheOldOnesOpen() {
        listen(TLS, "[]", "PT30S");
        Registrar before = rig.connect(client);
        before.expect(1000, Commands.login("alpha"));
        TestPki next = new TestPki();
        next.writeCa(rig.folder.resolve("next-ca.pem"));
        TestPki.write(next.server(), rig.folder, "next");
        listen("{certificate: next.pem, key: next.key, clientCa: next-ca.pem}", "[]", "PT30S");

        rig.connect(next.settings(next.client("alpha"))).expect(1000, Commands.login("alpha"));
        assertThatThrownBy(() -> rig.connect(next.settings(client.identity())))
                .isInstanceOf(UncheckedIOException.class);
        before.expect(1000, Commands.check("still.open"));
    }
}
