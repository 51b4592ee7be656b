package org.launchgate.store;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.launchgate.canonical.GraceStatus;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.DomainStatus;
import org.launchgate.epp.TransactionId;
import org.launchgate.names.DomainName;
import org.launchgate.names.RegistrarId;

/**
 * A domain that its sponsor has deleted and the gateway still holds.
 *
 * @param expires as last seen, to notice an auto-renewal during the hold
 * @param restoreDeadline when the latest restore request lapses
 * @param reported whether a report is in, so that only the registry's update is outstanding
 */
public record Redemption(
        String roid,
        DomainName name,
        String zone,
        RegistrarId registrar,
        Deletion deletion,
        @Nullable Instant expires,
        @Nullable Instant restoreDeadline,
        boolean reported) {

    /**
     * What was fixed at the delete.
     *
     * @param statuses the sponsor's own statuses, which a restore puts back
     */
    public record Deletion(
            Instant at,
            TransactionId transaction,
            List<DomainStatus> statuses,
            Instant redemptionEnds,
            Instant purgeAt) {}

    public GraceStatus statusAt(Instant now) {
        if (reported || (restoreDeadline != null && now.isBefore(restoreDeadline))) {
            return GraceStatus.PENDING_RESTORE;
        }
        return now.isBefore(deletion.redemptionEnds) ? GraceStatus.REDEMPTION_PERIOD : GraceStatus.PENDING_DELETE;
    }

    /** The original deadline, or the end of a restore request that outlasts it. */
    public Instant purgeDue() {
        return restoreDeadline != null && restoreDeadline.isAfter(deletion.purgeAt)
                ? restoreDeadline
                : deletion.purgeAt;
    }

    /** False if the registry has given the name to another domain or sponsor behind the gateway. */
    public boolean concerns(DomainInfo domain) {
        return roid.equals(domain.roid()) && registrar.equals(domain.sponsor());
    }

    public Redemption restoring(@Nullable Instant deadline, boolean nowReported) {
        return new Redemption(roid, name, zone, registrar, deletion, expires, deadline, nowReported);
    }
}
