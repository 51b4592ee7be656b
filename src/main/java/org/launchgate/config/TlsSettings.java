package org.launchgate.config;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/**
 * One end of a TLS connection, as read from PEM files.
 *
 * @param identity what this end presents; a server always has one
 * @param trusted if empty, a server asks for no client certificate and a client trusts the JDK's roots
 */
public record TlsSettings(@Nullable Identity identity, List<X509Certificate> trusted) {

    /** A new JDK context that presents the identity and trusts these certificates. It checks no host name itself. */
    public SSLContext sslContext() {
        return sslContext(null);
    }

    /** @param judge of the other end's certificate, in place of {@code trusted} */
    public SSLContext sslContext(@Nullable TrustManager judge) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keyManagers(), judge == null ? trustManagers() : new TrustManager[] {judge}, null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new ConfigException("the TLS certificates cannot be used: " + e.getMessage(), e);
        }
    }

    private KeyManager[] keyManagers() throws GeneralSecurityException, IOException {
        if (identity == null) {
            return new KeyManager[0];
        }
        char[] noPassword = {};
        KeyStore store = emptyStore();
        store.setKeyEntry(
                "identity", identity.key(), noPassword, identity.chain().toArray(X509Certificate[]::new));
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, noPassword);
        return factory.getKeyManagers();
    }

    private TrustManager[] trustManagers() throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        for (X509Certificate certificate : trusted) {
            store.setCertificateEntry(Pem.fingerprint(certificate), certificate);
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(trusted.isEmpty() ? null : store);
        return factory.getTrustManagers();
    }

    /** JKS, because PKCS#12 spends thousands of hash rounds on a store that never leaves memory. */
    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    public record Identity(List<X509Certificate> chain, PrivateKey key) {
        @Override
        public String toString() {
            return chain.get(0).getSubjectX500Principal().getName();
        }
    }
}
