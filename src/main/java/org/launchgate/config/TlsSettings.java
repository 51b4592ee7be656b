package org.launchgate.config;

import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One end of a TLS connection, as read from PEM files.
 *
 * @param identity what this end presents; a server always has one
 * @param trusted if empty, a server asks for no client certificate and a client trusts the JDK's roots
 */
public record TlsSettings(@Nullable Identity identity, List<X509Certificate> trusted) {

    public record Identity(List<X509Certificate> chain, PrivateKey key) {
        @Override
        public String toString() {
            return chain.get(0).getSubjectX500Principal().getName();
        }
    }
}
