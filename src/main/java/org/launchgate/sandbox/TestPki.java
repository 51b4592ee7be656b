package org.launchgate.sandbox;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.IPAddress;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemWriter;
import org.jspecify.annotations.Nullable;
import org.launchgate.config.TlsSettings;
import org.launchgate.config.TlsSettings.Identity;

/** A throwaway certificate authority for TLS. Its certificates are valid in real time, whatever a rehearsal's clock says. */
public final class TestPki {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final X500Name issuer = named("Launchgate test CA " + Integer.toHexString(RANDOM.nextInt()));
    private final KeyPair issuerKeys = newKeys();
    private final X509Certificate certificate = certify(
            issuer,
            issuerKeys,
            draft -> draft.addExtension(Extension.basicConstraints, true, new BasicConstraints(0))
                    .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign)));

    public record PemFiles(Path certificate, Path key) {}

    private interface Purpose {
        void addTo(X509v3CertificateBuilder draft) throws IOException;
    }

    /** The authority's own certificate. */
    public X509Certificate certificate() {
        return certificate;
    }

    /** For localhost and 127.0.0.1. */
    public Identity server() {
        return server("localhost", "127.0.0.1");
    }

    /** For these host names or addresses only. */
    public Identity server(String name, String... otherNames) {
        var names = new GeneralNames(Stream.concat(Stream.of(name), Stream.of(otherNames))
                .map(each ->
                        new GeneralName(IPAddress.isValid(each) ? GeneralName.iPAddress : GeneralName.dNSName, each))
                .toArray(GeneralName[]::new));
        return issue(
                name,
                draft -> draft.addExtension(Extension.subjectAlternativeName, false, names)
                        .addExtension(
                                Extension.extendedKeyUsage,
                                false,
                                new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth)));
    }

    public Identity client(String commonName) {
        return issue(
                commonName,
                draft -> draft.addExtension(
                        Extension.extendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeId.id_kp_clientAuth)));
    }

    /** An end that presents the identity, if any, and trusts this authority. As a server it demands a certificate. */
    public TlsSettings settings(@Nullable Identity identity) {
        return new TlsSettings(identity, List.of(certificate));
    }

    public Path writeCa(Path file) {
        return writeCertificates(file, List.of(certificate));
    }

    /** Writes {@code NAME.pem} and {@code NAME.key} (PKCS #8). */
    public static PemFiles write(Identity identity, Path folder, String name) {
        return new PemFiles(
                writeCertificates(folder.resolve(name + ".pem"), identity.chain()),
                writePem(
                        folder.resolve(name + ".key"),
                        "PRIVATE KEY",
                        List.of(identity.key().getEncoded())));
    }

    /** SHA-256 in hex, as {@code registrars.<id>.certificates} takes it. */
    public static String fingerprint(Identity identity) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(encoded(identity.chain().get(0))));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private Identity issue(String commonName, Purpose purpose) {
        KeyPair keys = newKeys();
        return new Identity(List.of(certify(named(commonName), keys, purpose)), keys.getPrivate());
    }

    private X509Certificate certify(X500Name subject, KeyPair keys, Purpose purpose) {
        Instant now = Instant.now();
        X509v3CertificateBuilder draft = new JcaX509v3CertificateBuilder(
                issuer,
                new BigInteger(64, RANDOM).add(BigInteger.ONE),
                Date.from(now.minus(Duration.ofDays(1))),
                Date.from(now.plus(Duration.ofDays(365))),
                subject,
                keys.getPublic());
        try {
            var ids = new JcaX509ExtensionUtils();
            draft.addExtension(Extension.subjectKeyIdentifier, false, ids.createSubjectKeyIdentifier(keys.getPublic()));
            draft.addExtension(
                    Extension.authorityKeyIdentifier, false, ids.createAuthorityKeyIdentifier(issuerKeys.getPublic()));
            purpose.addTo(draft);
            return new JcaX509CertificateConverter()
                    .getCertificate(
                            draft.build(new JcaContentSignerBuilder("SHA256withECDSA").build(issuerKeys.getPrivate())));
        } catch (GeneralSecurityException | IOException | OperatorCreationException e) {
            throw new IllegalStateException("cannot issue a certificate for " + subject, e);
        }
    }

    private static X500Name named(String commonName) {
        return new X500NameBuilder().addRDN(BCStyle.CN, commonName).build();
    }

    private static KeyPair newKeys() {
        try {
            var generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] encoded(X509Certificate certificate) {
        try {
            return certificate.getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path writeCertificates(Path file, List<X509Certificate> chain) {
        return writePem(
                file, "CERTIFICATE", chain.stream().map(TestPki::encoded).toList());
    }

    private static Path writePem(Path file, String type, List<byte[]> contents) {
        try (var writer = new PemWriter(Files.newBufferedWriter(file))) {
            for (byte[] content : contents) {
                writer.writeObject(new PemObject(type, content));
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file, e);
        }
    }
}
