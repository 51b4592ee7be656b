package org.launchgate.tmch;

import java.io.ByteArrayInputStream;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Base64;

/** A TMV certificate that is fit to sign marks, and its DER in base64. */
record Signer(X509Certificate certificate, String base64) {
    private static final int LEAST_RSA_BITS = 2048;
    private static final int LEAST_EC_BITS = 256;
    private static final int LONGEST_TEXT = 16 << 10;

    static Signer parse(String text) throws BadSmdException {
        if (text.length() > LONGEST_TEXT) {
            throw BadSmdException.rejected("the TMV certificate is too large");
        }
        try {
            X509Certificate certificate = (X509Certificate) CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(SmdFile.decode(text)));
            requireFit(certificate);
            return new Signer(certificate, Base64.getEncoder().encodeToString(certificate.getEncoded()));
        } catch (CertificateException | RuntimeException e) {
            throw BadSmdException.rejected("the TMV certificate cannot be read: " + Text.cause(e));
        }
    }

    private static void requireFit(X509Certificate certificate) throws BadSmdException {
        boolean strong = (certificate.getPublicKey() instanceof RSAPublicKey rsa
                        && rsa.getModulus().bitLength() >= LEAST_RSA_BITS)
                || (certificate.getPublicKey() instanceof ECPublicKey ec
                        && ec.getParams().getOrder().bitLength() >= LEAST_EC_BITS);
        if (!strong) {
            throw BadSmdException.rejected("the TMV certificate's key is weaker than RSA 2048 or EC 256");
        }
        boolean[] usage = certificate.getKeyUsage();
        if (usage != null && !usage[0]) {
            throw BadSmdException.rejected("the TMV certificate's key is not for digital signatures");
        }
    }
}
