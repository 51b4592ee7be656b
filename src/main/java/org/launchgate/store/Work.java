package org.launchgate.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.launchgate.names.RegistrarId;

/**
 * A task in the outbox.
 *
 * @param attempted when a command was last sent, by the gateway's clock
 * @param inFlightUntil in real time: until then, the registry may still act on that command
 * @param parked whether it waits for the operator
 * @param note why it has not finished
 */
public record Work(
        long id,
        ZonedName name,
        RegistrarId registrar,
        Task task,
        Stage stage,
        @Nullable Instant attempted,
        @Nullable Instant inFlightUntil,
        boolean parked,
        int tries,
        @Nullable String note) {

    public enum Stage {
        /** Nothing is in doubt: no command was sent, or the last was refused. */
        READY,
        /** A command may have reached the registry. */
        SENT,
        /** The registry answered 1001. */
        ACCEPTED,
        /** An info has shown the change as pending. */
        PENDING,
        /** The registry answered 1000, and the store has yet to follow. */
        CARRIED_OUT
    }

    /**
     * Whether the registrar's changes to the name must wait for this. A purge or a restore at rest holds nobody up: the
     * redemption guards its domain, and a newer domain or sponsor is free.
     */
    public boolean blocks(RegistrarId asking) {
        return switch (task.kind()) {
            case PURGE -> stage != Stage.READY && !parked;
            case RESTORE -> !parked;
            case HOLD -> !parked || registrar.equals(asking);
            default -> true;
        };
    }

    public Work at(Stage next) {
        return new Work(id, name, registrar, task, next, attempted, inFlightUntil, parked, tries, note);
    }

    public Work with(Task changed) {
        return new Work(id, name, registrar, changed, stage, attempted, inFlightUntil, parked, tries, note);
    }

    public Work sent(Instant now, Instant until) {
        return new Work(id, name, registrar, task, Stage.SENT, now, until, parked, tries, note);
    }
}
