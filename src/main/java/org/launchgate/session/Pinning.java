package org.launchgate.session;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.launchgate.config.RegistrarSettings;
import org.launchgate.config.Settings;
import org.launchgate.config.TlsSettings;
import org.launchgate.epp.Refusal;
import org.launchgate.link.Peer;
import org.launchgate.names.RegistrarId;

/** Which client certificate belongs to which registrar. */
public record Pinning(Settings settings) {

    public void require(RegistrarId registrar, Peer peer) {
        Set<String> pinned = settings.registrar(registrar)
                .map(RegistrarSettings::certificates)
                .orElse(Set.of());
        boolean allowed = pinned.isEmpty()
                ? !settings.listen().requirePinning() && owner(peer).isEmpty()
                : peer.fingerprint() != null && pinned.contains(peer.fingerprint());
        if (!allowed) {
            throw Refusal.WRONG_CERTIFICATE.because(registrar);
        }
    }

    /** Chosen before the login, so by the certificate and not by the name. */
    public @Nullable TlsSettings backendTls(Peer peer) {
        return owner(peer)
                .map(RegistrarSettings::backendTls)
                .orElse(settings.backend().tls());
    }

    private Optional<RegistrarSettings> owner(Peer peer) {
        String fingerprint = peer.fingerprint();
        return fingerprint == null
                ? Optional.empty()
                : settings.registrars().values().stream()
                        .filter(registrar -> registrar.certificates().contains(fingerprint))
                        .findFirst();
    }
}
