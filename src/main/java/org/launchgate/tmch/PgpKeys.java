package org.launchgate.tmch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.bouncycastle.bcpg.HashAlgorithmTags;
import org.bouncycastle.openpgp.PGPException;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.bouncycastle.openpgp.PGPPublicKeyRingCollection;
import org.bouncycastle.openpgp.PGPSignature;
import org.bouncycastle.openpgp.PGPSignatureList;
import org.bouncycastle.openpgp.PGPUtil;
import org.bouncycastle.openpgp.bc.BcPGPObjectFactory;
import org.bouncycastle.openpgp.bc.BcPGPPublicKeyRingCollection;
import org.bouncycastle.openpgp.operator.bc.BcPGPContentVerifierBuilderProvider;
import org.launchgate.config.ConfigException;

/** The public keys with which a TMDB signs its lists. Bouncy Castle reports some bad input with unchecked exceptions. */
final class PgpKeys {
    /** SHA-1 is here because the TMDB signs with it. */
    private static final Set<Integer> HASHES = Set.of(
            HashAlgorithmTags.SHA1,
            HashAlgorithmTags.SHA224,
            HashAlgorithmTags.SHA256,
            HashAlgorithmTags.SHA384,
            HashAlgorithmTags.SHA512);

    private final PGPPublicKeyRingCollection keys;

    private PgpKeys(PGPPublicKeyRingCollection keys) {
        this.keys = keys;
    }

    static PgpKeys load(Path file) {
        PGPPublicKeyRingCollection keys;
        try (InputStream in = Files.newInputStream(file)) {
            keys = new BcPGPPublicKeyRingCollection(PGPUtil.getDecoderStream(Armour.clean(in)));
        } catch (IOException | PGPException | RuntimeException e) {
            throw new ConfigException(file + ": cannot read a PGP public key: " + Text.cause(e), e);
        }
        if (keys.size() == 0) {
            throw new ConfigException(file + ": it holds no PGP public key");
        }
        return new PgpKeys(keys);
    }

    /** Returns only if one of the keys made this detached signature over the file. */
    void verify(Path file, byte[] detached) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            PGPSignature signature = ours(detached);
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                signature.update(buffer, 0, count);
            }
            if (!signature.verify()) {
                throw new IOException("the PGP signature does not match the list");
            }
        } catch (PGPException | RuntimeException e) {
            throw new IOException("the PGP signature cannot be read: " + Text.cause(e), e);
        }
    }

    private PGPSignature ours(byte[] detached) throws IOException, PGPException {
        Object first =
                new BcPGPObjectFactory(PGPUtil.getDecoderStream(new ByteArrayInputStream(detached))).nextObject();
        if (!(first instanceof PGPSignatureList signatures)) {
            throw new IOException("the .sig file holds no PGP signature");
        }
        for (PGPSignature signature : signatures) {
            PGPPublicKey key = keys.getPublicKey(signature.getKeyID());
            if (key == null || key.hasRevocation()) {
                continue;
            }
            int type = signature.getSignatureType();
            if (type != PGPSignature.BINARY_DOCUMENT && type != PGPSignature.CANONICAL_TEXT_DOCUMENT) {
                throw new IOException("the PGP signature is not that of a document");
            }
            if (!HASHES.contains(signature.getHashAlgorithm())) {
                throw new IOException("the PGP signature uses a hash that is not accepted");
            }
            signature.init(new BcPGPContentVerifierBuilderProvider(), key);
            return signature;
        }
        throw new IOException("the PGP signature is not made by a current key in pgpKey");
    }
}
