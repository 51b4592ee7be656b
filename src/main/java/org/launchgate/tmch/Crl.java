package org.launchgate.tmch;

import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.security.cert.CRL;
import java.security.cert.CertificateFactory;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A validator's certificate revocation lists: one for each of its CAs, each known to be signed by that CA. */
final class Crl implements Edition {
    private static final String DELTA_INDICATOR = "2.5.29.27";

    private record Signed(X509CRL list, X509Certificate ca) {
        boolean isFrom(X509Certificate issuer) {
            return ca.getPublicKey().equals(issuer.getPublicKey())
                    && ca.getSubjectX500Principal().equals(issuer.getSubjectX500Principal());
        }
    }

    private final List<Signed> lists;
    private final Instant nextUpdate;

    private Crl(List<Signed> lists) {
        this.lists = lists;
        this.nextUpdate = Collections.min(lists.stream()
                .map(signed -> signed.list().getNextUpdate().toInstant())
                .toList());
    }

    static Crl parse(InputStream in, Authority authority) throws IOException {
        List<Signed> lists = new ArrayList<>();
        try {
            for (CRL read : CertificateFactory.getInstance("X.509").generateCRLs(Armour.clean(in))) {
                lists.add(check((X509CRL) read, authority));
            }
        } catch (GeneralSecurityException e) {
            throw new IOException("not a CRL in PEM or DER: " + Text.cause(e), e);
        }
        if (lists.isEmpty()) {
            throw new IOException("it holds no CRL");
        }
        return new Crl(List.copyOf(lists));
    }

    private static Signed check(X509CRL list, Authority authority) throws IOException {
        if (list.getNextUpdate() == null) {
            throw new IOException("the CRL has no nextUpdate");
        }
        if (list.getExtensionValue(DELTA_INDICATOR) != null || list.hasUnsupportedCriticalExtension()) {
            throw new IOException("the CRL is a delta, or has a critical extension that is not supported");
        }
        return authority.certificates().stream()
                .filter(ca -> signedBy(list, ca))
                .findFirst()
                .map(ca -> new Signed(list, ca))
                .orElseThrow(() -> new IOException(
                        "the CRL is not signed by the validator's CA; it names " + list.getIssuerX500Principal()));
    }

    private static boolean signedBy(X509CRL list, X509Certificate ca) {
        try {
            list.verify(ca.getPublicKey());
            return list.getIssuerX500Principal().equals(ca.getSubjectX500Principal());
        } catch (GeneralSecurityException e) {
            return false;
        }
    }

    /** Whether there is a list from this CA. Another CA's list says nothing about its certificates. */
    boolean covers(X509Certificate ca) {
        return lists.stream().anyMatch(signed -> signed.isFrom(ca));
    }

    boolean revokes(X509Certificate tmv, X509Certificate ca) {
        return lists.stream()
                .anyMatch(signed -> signed.isFrom(ca) && signed.list().isRevoked(tmv));
    }

    @Override
    public Instant created() {
        return Collections.max(lists.stream()
                .map(signed -> signed.list().getThisUpdate().toInstant())
                .toList());
    }

    @Override
    public int entries() {
        return lists.stream()
                .map(signed -> signed.list().getRevokedCertificates())
                .filter(Objects::nonNull)
                .mapToInt(Set::size)
                .sum();
    }

    /** A CRL is issued for months and states its own end, so its age says nothing. */
    @Override
    public Optional<String> outOfDate(Instant now, @Nullable Duration maxAge) {
        return now.isAfter(nextUpdate) ? Optional.of("its nextUpdate was " + nextUpdate) : Optional.empty();
    }

    @Override
    public Optional<String> concern(Instant now) {
        return now.plus(FRESH_FOR).isAfter(nextUpdate)
                ? Optional.of("out of date within 24 hours: its nextUpdate is " + nextUpdate)
                : Optional.empty();
    }
}
