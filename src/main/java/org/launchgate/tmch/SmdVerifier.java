package org.launchgate.tmch;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules for a signed mark whose answer can change: trust, dates, revocation and the label. They run at every use. */
final class SmdVerifier {
    private final List<Validator> validators;
    private final SmdReader reader;

    SmdVerifier(List<Validator> validators, SmdReader reader) {
        this.validators = validators;
        this.reader = reader;
    }

    SmdVerdict verify(byte[] xml, @Nullable String label, Instant now) {
        Smd smd;
        try {
            smd = reader.read(xml);
        } catch (BadSmdException e) {
            return e.verdict();
        }
        X509Certificate tmv = smd.signer().certificate();
        List<Validator> vouching = vouchingFor(tmv);
        if (vouching.isEmpty()) {
            return new SmdVerdict.Rejected("the TMV certificate is not issued by the CA of any validator");
        }
        Validator validator = vouching.get(0);
        return outsideDates("the TMV certificate", tmv, now)
                .or(() -> caOutsideDates(validator.issuersOf(tmv), now))
                .or(() -> outsideDates("the signed mark", smd.notBefore(), smd.notAfter(), now))
                .or(() -> revocation(vouching, smd.id(), tmv, now))
                .or(() -> uncovered(smd, label))
                .<SmdVerdict>map(SmdVerdict.Rejected::new)
                .orElseGet(() -> new SmdVerdict.Good(smd.vouchedBy(validator.id())));
    }

    Optional<String> revocation(String validatorId, String smdId, String certificate, Instant now) {
        Validator named = validators.stream()
                .filter(validator -> validator.id().equals(validatorId))
                .findFirst()
                .orElseThrow(
                        () -> new ListUnavailableException("validator " + validatorId + " is no longer configured"));
        X509Certificate tmv;
        try {
            tmv = reader.signer(certificate).certificate();
        } catch (BadSmdException e) {
            throw new ListUnavailableException("signed mark " + smdId + " cannot be looked up: " + Text.cause(e));
        }
        Set<Validator> asked = new LinkedHashSet<>(List.of(named));
        asked.addAll(vouchingFor(tmv));
        return revocation(asked, smdId, tmv, now);
    }

    private List<Validator> vouchingFor(X509Certificate tmv) {
        return validators.stream()
                .filter(validator -> !validator.issuersOf(tmv).isEmpty())
                .toList();
    }

    /** Where validators share a CA, a revocation by any of them counts. */
    private static Optional<String> revocation(
            Collection<Validator> asked, String smdId, X509Certificate tmv, Instant now) {
        return asked.stream()
                .flatMap(validator -> validator.revocation(smdId, tmv, now).stream())
                .findFirst();
    }

    private static Optional<String> caOutsideDates(List<X509Certificate> issuers, Instant now) {
        List<String> faults = issuers.stream()
                .flatMap(ca -> outsideDates("the CA certificate", ca, now).stream())
                .toList();
        return faults.size() < issuers.size()
                ? Optional.empty()
                : faults.stream().findFirst();
    }

    private static Optional<String> outsideDates(String what, X509Certificate certificate, Instant now) {
        return outsideDates(
                what,
                certificate.getNotBefore().toInstant(),
                certificate.getNotAfter().toInstant(),
                now);
    }

    private static Optional<String> outsideDates(String what, Instant notBefore, Instant notAfter, Instant now) {
        if (now.isBefore(notBefore)) {
            return Optional.of(what + " is not valid before " + notBefore);
        }
        return now.isAfter(notAfter) ? Optional.of(what + " expired at " + notAfter) : Optional.empty();
    }

    private static Optional<String> uncovered(Smd smd, @Nullable String label) {
        return label == null || smd.labels().contains(label.toLowerCase(Locale.ROOT))
                ? Optional.empty()
                : Optional.of("the signed mark does not cover the label " + label);
    }
}
