package org.launchgate.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** An operator's folder: two certificates with their keys, a list, and the configuration under test. */
final class ConfigFolder {
    static final TlsSettings.Identity SERVER = selfSigned("EC", "SHA256withECDSA");
    static final TlsSettings.Identity OTHER = selfSigned("EC", "SHA256withECDSA");

    private static final Map<String, String> LEAST = Map.of(
            "listen", "{tls: {certificate: server.pem, key: server.key, clientCa: other.pem}}",
            "admin", "{token: hush}",
            "backend", "{host: epp.example, tls: {ca: server.pem}}");

    final Map<String, String> env = new HashMap<>();
    private final Path folder;

    ConfigFolder(Path folder) {
        this.folder = folder;
        write("server.pem", Pem.encode(SERVER.chain().get(0)));
        write("server.key", Pem.encode(SERVER.key()));
        write("other.pem", Pem.encode(OTHER.chain().get(0)));
        write("other.key", Pem.encode(OTHER.key()));
        write("list.csv", "");
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Settings load(String yaml) {
        return SettingsLoader.load(write("launchgate.yaml", yaml), env::get);
    }

    /** Adds the required sections that the text lacks, after it, so that its line numbers hold. */
    Settings loadWith(String yaml) {
        StringBuilder whole = new StringBuilder(yaml).append('\n');
        LEAST.forEach((section, value) -> {
            if (yaml.lines().noneMatch(line -> line.startsWith(section + ":"))) {
                whole.append(section).append(": ").append(value).append('\n');
            }
        });
        return load(whole.toString());
    }

    static String everyKey() throws IOException {
        return Files.readString(Path.of("src/test/resources/every-key.yaml"));
    }

    static TlsSettings.Identity selfSigned(String keyAlgorithm, String signatureAlgorithm) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(keyAlgorithm);
            KeyPair pair = generator.generateKeyPair();
            X500Name name = new X500Name("CN=" + UUID.randomUUID());
            var builder = new JcaX509v3CertificateBuilder(
                    name,
                    BigInteger.ONE,
                    Date.from(Instant.EPOCH),
                    Date.from(Instant.parse("2999-01-01T00:00:00Z")),
                    name,
                    pair.getPublic());
            X509Certificate certificate = new JcaX509CertificateConverter()
                    .getCertificate(
                            builder.build(new JcaContentSignerBuilder(signatureAlgorithm).build(pair.getPrivate())));
            return new TlsSettings.Identity(List.of(certificate), pair.getPrivate());
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
