package org.launchgate.store;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.launchgate.epp.DomainStatus;
import org.launchgate.epp.TransactionId;

/** A change that touches both the registry and the store. */
public sealed interface Task {
    enum Kind {
        CREATE(Create.class),
        ALLOCATE(Allocate.class),
        RENEW(Renew.class),
        DELETE(Delete.class),
        HOLD(Hold.class),
        RESTORE(Restore.class),
        PURGE(Purge.class);

        private final Class<? extends Task> type;

        Kind(Class<? extends Task> type) {
            this.type = type;
        }

        Class<? extends Task> type() {
            return type;
        }
    }

    default Kind kind() {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.type.isInstance(this))
                .findFirst()
                .orElseThrow();
    }

    /** A registrar's own create. It is never sent again: a recovery only finds out what became of it. */
    record Create(@Nullable Registration registration) implements Task {}

    /** @param extensions the namespaces that the session must have declared */
    record Allocate(
            String applicationId,
            @Nullable String statusName,
            @Nullable String reason,
            List<String> extensions) implements Task {}

    /** @param expires before the renewal */
    record Renew(String roid, @Nullable Instant expires) implements Task {}

    /** A delete in the add period, which is relayed. */
    record Delete(String roid, List<GracePeriod> credits) implements Task {}

    /**
     * @param statuses the sponsor's own, before the hold
     * @param undoing set once the registry has refused the hold, so that what remains is to put those back
     */
    record Hold(
            String roid,
            TransactionId transaction,
            List<DomainStatus> statuses,
            List<GracePeriod> credits,
            boolean undoing)
            implements Task {
        public Hold undone() {
            return new Hold(roid, transaction, statuses, credits, true);
        }
    }

    record Restore(String roid) implements Task {}

    record Purge(String roid) implements Task {}
}
