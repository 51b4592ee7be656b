package org.launchgate.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSocket;
import org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.sec.ECPrivateKey;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.util.io.pem.PemHeader;
import org.bouncycastle.util.io.pem.PemObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PemTest {
    private static final TlsSettings.Identity SERVER = ConfigFolder.SERVER;
    private static final TlsSettings.Identity OTHER = ConfigFolder.OTHER;
    private static final TlsSettings.Identity RSA = ConfigFolder.selfSigned("RSA", "SHA256withRSA");

    @TempDir
    Path dir;

    @Test
    void readsPkcs8BesideItsChain() throws IOException {
        for (TlsSettings.Identity identity : List.of(SERVER, RSA, ConfigFolder.selfSigned("Ed25519", "Ed25519"))) {
            Path file =
                    write(identity.key(), identity.chain().get(0), OTHER.chain().get(0));

            assertThat(Pem.identity(file, file))
                    .isEqualTo(new TlsSettings.Identity(
                            List.of(identity.chain().get(0), OTHER.chain().get(0)), identity.key()));
        }
    }

    @Test
    void readsPkcs1() throws IOException {
        byte[] bare = PrivateKeyInfo.getInstance(RSA.key().getEncoded())
                .getPrivateKey()
                .getOctets();

        assertThat(Pem.privateKey(write(new PemObject("RSA PRIVATE KEY", bare))))
                .isEqualTo(RSA.key());
    }

    @Test
    void readsSec1AfterItsParameters() throws IOException {
        PrivateKeyInfo info = PrivateKeyInfo.getInstance(SERVER.key().getEncoded());
        var curve = info.getPrivateKeyAlgorithm().getParameters().toASN1Primitive();
        var key = new ECPrivateKey(
                384, ECPrivateKey.getInstance(info.parsePrivateKey()).getKey(), curve);
        Path file = write(
                new PemObject("EC PARAMETERS", curve.getEncoded()),
                new PemObject("EC PRIVATE KEY", key.getEncoded()),
                SERVER.chain().get(0));

        assertThat(Pem.identity(file, file).chain()).isEqualTo(SERVER.chain());
    }

    @Test
    void readsPastedText() throws IOException {
        String pasted = "\uFEFF" + Pem.encode(SERVER.chain().get(0)).indent(4).replace("\n", " \r\n") + "a note\r\n";

        assertThat(Pem.certificates(Files.writeString(dir.resolve("pasted.pem"), pasted)))
                .isEqualTo(SERVER.chain());
    }

    @Test
    void refusesEncryptedKeys() throws IOException {
        var headers = List.of(
                new PemHeader("Proc-Type", "4,ENCRYPTED"), new PemHeader("DEK-Info", "AES-128-CBC," + "00".repeat(16)));
        var pkcs8 = new EncryptedPrivateKeyInfo(new AlgorithmIdentifier(PKCSObjectIdentifiers.id_PBES2), new byte[16]);
        for (PemObject block : List.of(
                new PemObject("RSA PRIVATE KEY", headers, new byte[16]),
                new PemObject("ENCRYPTED PRIVATE KEY", pkcs8.getEncoded()))) {
            Path file = write(block);
            assertThatThrownBy(() -> Pem.privateKey(file))
                    .hasMessageStartingWith(file + ": the private key is encrypted");
        }
    }

    @Test
    void refusesTheKeyOfAnotherCertificate() throws IOException {
        for (PrivateKey key : List.of(OTHER.key(), RSA.key())) {
            Path file = write(SERVER.chain().get(0), key);
            assertThatThrownBy(() -> Pem.identity(file, file)).hasMessageContaining("does not match");
        }
    }

    @Test
    void refusesEveryTruncation() throws IOException {
        String whole = Pem.encode(SERVER.chain().get(0));
        for (int cut = 0; cut < whole.lastIndexOf("-----END"); cut += 37) {
            for (String ending : List.of("", "\n-----END CERTIFICATE-----\n")) {
                Path file = Files.writeString(dir.resolve("cut.pem"), whole.substring(0, cut / 2) + ending);
                assertThatThrownBy(() -> Pem.certificates(file))
                        .isInstanceOf(ConfigException.class)
                        .hasMessageStartingWith(file.toString());
            }
        }
    }

    @Test
    void aFingerprintIsLowerCaseSha256() throws GeneralSecurityException {
        String fingerprint = Pem.fingerprint(SERVER.chain().get(0));

        assertThat(fingerprint).matches("[0-9a-f]{64}");
        assertThat(HexFormat.of().parseHex(fingerprint))
                .isEqualTo(MessageDigest.getInstance("SHA-256")
                        .digest(SERVER.chain().get(0).getEncoded()));
    }

    @Test
    void contextsAuthenticateEachOther() throws Exception {
        assertThat(clientSeenByServer(new TlsSettings(OTHER, SERVER.chain())))
                .containsExactly(OTHER.chain().get(0));
        assertThatThrownBy(() -> clientSeenByServer(new TlsSettings(OTHER, List.of())))
                .isInstanceOf(SSLException.class);
        assertThatThrownBy(() -> clientSeenByServer(new TlsSettings(null, SERVER.chain())))
                .hasCauseInstanceOf(SSLException.class);
    }

    private static Certificate[] clientSeenByServer(TlsSettings client) throws Exception {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        ExecutorService thread = Executors.newSingleThreadExecutor();
        SSLContext context = new TlsSettings(SERVER, OTHER.chain()).sslContext();
        try (SSLServerSocket server =
                        (SSLServerSocket) context.getServerSocketFactory().createServerSocket(0, 1, loopback);
                Socket socket = client.sslContext().getSocketFactory().createSocket(loopback, server.getLocalPort())) {
            server.setNeedClientAuth(true);
            Future<Certificate[]> seen = thread.submit(() -> {
                try (SSLSocket accepted = (SSLSocket) server.accept()) {
                    accepted.startHandshake();
                    return accepted.getSession().getPeerCertificates();
                }
            });
            ((SSLSocket) socket).startHandshake();
            return seen.get();
        } finally {
            thread.shutdownNow();
        }
    }

    private Path write(Object... blocks) throws IOException {
        return Files.writeString(
                dir.resolve("test.pem"), Arrays.stream(blocks).map(Pem::encode).collect(Collectors.joining()));
    }
}
