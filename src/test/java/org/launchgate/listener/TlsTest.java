package org.launchgate.listener;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.config.TlsSettings;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.TestPki;
import org.launchgate.testing.Rig;

class TlsTest {
    private final TestPki pki = new TestPki();
    private final TlsSettings.Identity alpha = pki.client("alpha");
    private final TlsSettings.Identity beta = pki.client("beta");
    private Rig rig;

    @BeforeEach
    void configure(@TempDir Path folder) {
        rig = new Rig(folder);
        pki.writeCa(folder.resolve("ca.pem"));
        TestPki.write(pki.server(), folder, "server");
        rig.set("listen.tls", "{certificate: server.pem, key: server.key, clientCa: ca.pem}");
        rig.set("registrars.alpha.certificates", "[\"" + TestPki.fingerprint(alpha) + "\"]");
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void aPinnedCertificateAndItsRegistrarGoOnlyTogether() {
        rig.start();
        rig.connect(pki.settings(beta)).expect(2200, Commands.login("ALPHA"));
        rig.connect(pki.settings(alpha)).expect(2200, Commands.login("beta"));
        assertThat(rig.registry.logins()).isEmpty();
        rig.connect(pki.settings(alpha)).expect(1000, Commands.login("Alpha"));
        rig.connect(pki.settings(beta)).expect(1000, Commands.login("beta"));
    }

    @Test
    void requiredPinningRefusesARegistrarWithoutCertificates() {
        rig.set("listen.requirePinning", "true").start();
        rig.connect(pki.settings(beta)).expect(2200, Commands.login("beta"));
    }
}
