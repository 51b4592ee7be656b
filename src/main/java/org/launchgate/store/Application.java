package org.launchgate.store;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.launchgate.canonical.LaunchStatus;
import org.launchgate.canonical.PhaseLabel;
import org.launchgate.canonical.Standing;
import org.launchgate.epp.DomainDraft;
import org.launchgate.epp.TransactionId;
import org.launchgate.names.RegistrarId;

/**
 * An application, or a pending registration.
 *
 * @param id cannot be guessed
 * @param exclusive true for a pending registration, which admits no rival
 * @param sealedAuthInfo null once decided
 */
public record Application(
        String id,
        ZonedName name,
        PhaseLabel phase,
        boolean exclusive,
        RegistrarId registrar,
        Standing standing,
        Instant created,
        @Nullable Instant updated,
        Submission submission,
        @Nullable String sealedAuthInfo,
        @Nullable String allocationError) {

    /**
     * What the registrar sent.
     *
     * @param login its id, as it spelled it
     * @param dialect null for a plain create
     * @param phaseAsSent may be an alias, by which the registrar goes on naming the phase
     * @param extensions the XML of the other extensions, for the registry
     */
    public record Submission(
            String login,
            @Nullable String dialect,
            PhaseLabel phaseAsSent,
            TransactionId transaction,
            DomainDraft domain,
            List<String> extensions,
            Evidence evidence) {

        public Submission with(DomainDraft newDomain, List<String> newExtensions) {
            return new Submission(login, dialect, phaseAsSent, transaction, newDomain, newExtensions, evidence);
        }
    }

    public LaunchStatus status() {
        return standing.status();
    }

    public boolean sunrise() {
        return phase.type().equals("sunrise");
    }

    public Application moved(Standing next) {
        boolean decided = next.status().decided();
        return new Application(
                id,
                name,
                phase,
                exclusive,
                registrar,
                next,
                created,
                updated,
                submission,
                decided ? null : sealedAuthInfo,
                decided ? null : allocationError);
    }

    public Application amended(Submission changed, @Nullable String newSealedAuthInfo, Instant now) {
        return new Application(
                id,
                name,
                phase,
                exclusive,
                registrar,
                standing,
                created,
                now,
                changed,
                newSealedAuthInfo,
                allocationError);
    }
}
