package org.launchgate.admin;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.launchgate.names.DomainName;
import org.launchgate.names.RegistrarId;
import org.launchgate.outbox.OutboxRunner;
import org.launchgate.store.Task;
import org.launchgate.store.Work;

/**
 * A change that the gateway still owes the registry.
 *
 * @param note why it has not finished
 */
public record WorkItem(
        long id,
        Task.Kind kind,
        DomainName name,
        RegistrarId registrar,
        Work.Stage stage,
        State state,
        int tries,
        @Nullable Instant attempted,
        @Nullable String note) {

    public enum State {
        RUNNING,
        WAITING_FOR_LOGIN,
        PARKED
    }

    static WorkItem of(Work work, boolean canAct) {
        // A session may be open, yet lack an extension that the work needs.
        boolean waits = !canAct || requireNonNullElse(work.note(), "").startsWith(OutboxRunner.WAITS_FOR_LOGIN);
        State state = work.parked() ? State.PARKED : waits ? State.WAITING_FOR_LOGIN : State.RUNNING;
        return new WorkItem(
                work.id(),
                work.task().kind(),
                work.name().name(),
                work.registrar(),
                work.stage(),
                state,
                work.tries(),
                work.attempted(),
                work.note());
    }
}
