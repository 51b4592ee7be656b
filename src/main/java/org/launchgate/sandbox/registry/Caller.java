package org.launchgate.sandbox.registry;

import java.security.cert.X509Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One session: a TCP connection, or the HTTP requests that share a cookie. */
final class Caller {
    final @Nullable X509Certificate certificate;

    /** Empty until the login. */
    volatile String registrar = "";

    volatile List<String> declared = List.of();

    Caller(@Nullable X509Certificate certificate) {
        this.certificate = certificate;
    }
}
