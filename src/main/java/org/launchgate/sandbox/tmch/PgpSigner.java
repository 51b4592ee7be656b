package org.launchgate.sandbox.tmch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Date;
import org.bouncycastle.bcpg.ArmoredOutputStream;
import org.bouncycastle.bcpg.HashAlgorithmTags;
import org.bouncycastle.bcpg.PublicKeyAlgorithmTags;
import org.bouncycastle.bcpg.PublicKeyPacket;
import org.bouncycastle.openpgp.PGPException;
import org.bouncycastle.openpgp.PGPKeyPair;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.bouncycastle.openpgp.PGPSignature;
import org.bouncycastle.openpgp.PGPSignatureGenerator;
import org.bouncycastle.openpgp.operator.jcajce.JcaPGPContentSignerBuilder;
import org.bouncycastle.openpgp.operator.jcajce.JcaPGPKeyPair;

/** The PGP key with which the sandbox's TMDB signs its lists. */
final class PgpSigner {
    private static final String USER = "Launchgate sandbox TMDB";

    private final PGPKeyPair keys;

    PgpSigner() {
        try {
            keys = new JcaPGPKeyPair(
                    PublicKeyPacket.VERSION_4,
                    PublicKeyAlgorithmTags.RSA_GENERAL,
                    MarkAuthority.newKeys(),
                    Date.from(Instant.EPOCH));
        } catch (PGPException e) {
            throw new IllegalStateException("cannot make a PGP key", e);
        }
    }

    byte[] publicKey() {
        try {
            PGPSignature identity =
                    generator(PGPSignature.POSITIVE_CERTIFICATION).generateCertification(USER, keys.getPublicKey());
            return armoured(PGPPublicKey.addCertification(keys.getPublicKey(), USER, identity)
                    .getEncoded());
        } catch (IOException | PGPException e) {
            throw new IllegalStateException("cannot write the PGP key", e);
        }
    }

    /** A detached signature. */
    byte[] sign(byte[] content) {
        try {
            PGPSignatureGenerator generator = generator(PGPSignature.BINARY_DOCUMENT);
            generator.update(content);
            return armoured(generator.generate().getEncoded());
        } catch (IOException | PGPException e) {
            throw new IllegalStateException("cannot sign a list", e);
        }
    }

    private PGPSignatureGenerator generator(int type) throws PGPException {
        PGPSignatureGenerator generator = new PGPSignatureGenerator(
                new JcaPGPContentSignerBuilder(PublicKeyAlgorithmTags.RSA_GENERAL, HashAlgorithmTags.SHA256),
                keys.getPublicKey());
        generator.init(type, keys.getPrivateKey());
        return generator;
    }

    private static byte[] armoured(byte[] packets) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (OutputStream out = new ArmoredOutputStream(text)) {
            out.write(packets);
        }
        return text.toByteArray();
    }
}
