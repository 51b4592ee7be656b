package org.launchgate.outbox;

import org.launchgate.backend.Registry;
import org.launchgate.store.Tables;
import org.launchgate.store.Work;

/** Knows how to finish one kind of task, from wherever a crash or a lost reply left it. */
public interface TaskHandler {
    /** Runs under the name's lock, as the task's registrar. It finishes the work, puts it off or parks it. */
    void resume(Work work, Registry registry);

    /** What else changes when the operator gives the work up. */
    default void cancel(Tables tables, Work work) {}
}
