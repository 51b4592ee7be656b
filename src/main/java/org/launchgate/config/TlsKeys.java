package org.launchgate.config;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;

/** Reads the keys that name certificates and credentials. */
final class TlsKeys {
    private TlsKeys() {}

    /** Whether a {@code tls} key says {@code none}. Leaving it out never switches TLS off. */
    static boolean switchedOff(Entry tls) {
        if (!tls.present()) {
            throw tls.error("is required; write 'tls: none' to go without TLS");
        }
        if (tls.isScalar() && !tls.isWord("none")) {
            throw tls.error("expected 'none', or keys that name PEM files");
        }
        return tls.isScalar();
    }

    static TlsSettings.Identity identity(Entry tls) {
        Path certificate = tls.get("certificate").file();
        Path key = tls.get("key").file();
        tls.get("certificate").blame(() -> Pem.certificates(certificate));
        return tls.get("key").blame(() -> Pem.identity(certificate, key));
    }

    static List<X509Certificate> certificates(Entry entry) {
        Path file = entry.file();
        return entry.blame(() -> Pem.certificates(file));
    }

    static TlsSettings client(Entry tls) {
        boolean identified = tls.get("certificate").present() || tls.get("key").present();
        return new TlsSettings(identified ? identity(tls) : null, tls.get("ca").or(TlsKeys::certificates, List.of()));
    }

    /** The {@code user}, {@code password} and {@code tls} keys of a section. */
    static HttpAccess access(Entry section) {
        Entry user = section.get("user");
        Entry password = section.get("password");
        TlsSettings tls = client(section.get("tls"));
        if (!user.present() && !password.present()) {
            return new HttpAccess(null, null, tls);
        }
        if (user.word().contains(":")) {
            throw user.error("Basic authentication allows no colon in a user name");
        }
        return new HttpAccess(user.word(), password.secret(), tls);
    }
}
