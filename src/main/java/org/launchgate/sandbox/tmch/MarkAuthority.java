package org.launchgate.sandbox.tmch;

import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A CA for trademark validators, with a key that exists only in memory. */
final class MarkAuthority {
    private static final X500Name NAME = new X500Name("O=Launchgate sandbox,CN=Test Clearinghouse CA");
    private static final X500Name VALIDATOR = new X500Name("O=Launchgate sandbox,CN=Test Validator");

    private final KeyPair keys = newKeys();
    private final AtomicLong serials = new AtomicLong();
    private final X509Certificate certificate;

    MarkAuthority(Instant notBefore, Instant notAfter) {
        certificate = issue(NAME, keys.getPublic(), notBefore, notAfter, true);
    }

    static KeyPair newKeys() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("cannot make an RSA key", e);
        }
    }

    X509Certificate certificate() {
        return certificate;
    }

    X509Certificate certify(PublicKey key, Instant notBefore, Instant notAfter) {
        return issue(VALIDATOR, key, notBefore, notAfter, false);
    }

    /** In DER. */
    byte[] crl(Instant thisUpdate, Instant nextUpdate, List<X509Certificate> revoked) {
        X509v2CRLBuilder builder =
                new X509v2CRLBuilder(NAME, Date.from(thisUpdate)).setNextUpdate(Date.from(nextUpdate));
        revoked.forEach(
                tmv -> builder.addCRLEntry(tmv.getSerialNumber(), Date.from(thisUpdate), CRLReason.keyCompromise));
        try {
            return builder.build(signer()).getEncoded();
        } catch (IOException | OperatorCreationException e) {
            throw new IllegalStateException("cannot sign a CRL", e);
        }
    }

    private X509Certificate issue(X500Name subject, PublicKey key, Instant notBefore, Instant notAfter, boolean isCa) {
        BigInteger serial = BigInteger.valueOf(serials.incrementAndGet());
        KeyUsage usage = new KeyUsage(isCa ? KeyUsage.keyCertSign | KeyUsage.cRLSign : KeyUsage.digitalSignature);
        try {
            return new JcaX509CertificateConverter()
                    .getCertificate(new JcaX509v3CertificateBuilder(
                                    NAME, serial, Date.from(notBefore), Date.from(notAfter), subject, key)
                            .addExtension(Extension.basicConstraints, true, new BasicConstraints(isCa))
                            .addExtension(Extension.keyUsage, true, usage)
                            .build(signer()));
        } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
            throw new IllegalStateException("cannot sign a certificate", e);
        }
    }

    private ContentSigner signer() throws OperatorCreationException {
        return new JcaContentSignerBuilder("SHA256withRSA").build(keys.getPrivate());
    }
}
