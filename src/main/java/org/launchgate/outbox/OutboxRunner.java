package org.launchgate.outbox;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.launchgate.backend.Registry;
import org.launchgate.backend.RegistryLostException;
import org.launchgate.epp.RefusedException;
import org.launchgate.names.RegistrarId;
import org.launchgate.store.Store;
import org.launchgate.store.StoreException;
import org.launchgate.store.Tables;
import org.launchgate.store.Task;
import org.launchgate.store.Work;
import org.launchgate.tmch.ListUnavailableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does the outbox's due work in the background, and takes the operator's retry and cancel. */
public final class OutboxRunner {
    /** How the note starts of work that no session can do now. */
    public static final String WAITS_FOR_LOGIN = "waits for a login of ";

    private static final Logger LOG = LoggerFactory.getLogger(OutboxRunner.class);
    private static final int BATCH = 100;

    private final Store store;
    private final Clocks clocks;
    private final Outbox outbox;

    public OutboxRunner(Store store, Clocks clocks, Outbox outbox) {
        this.store = store;
        this.clocks = clocks;
        this.outbox = outbox;
    }

    /** The registrars that have work, and as whom the gateway can act now. */
    public List<RegistrarId> registrars(RegistrarSessions sessions) {
        return store.read(tables -> tables.outbox().registrars()).stream()
                .filter(sessions::available)
                .toList();
    }

    /** Ends the pauses of the registrar's work. */
    public void hurry(RegistrarId registrar) {
        Instant now = clocks.realNow();
        if (store.read(tables -> tables.outbox().hasWaiting(registrar, now))) {
            store.change(tables -> tables.outbox().hurry(registrar, now));
        }
    }

    /** Does one batch of the registrar's due work. Returns whether more may be due. */
    public boolean run(RegistrarId registrar, RegistrarSessions sessions) {
        List<Work> due = store.read(tables -> tables.outbox().due(registrar, clocks.realNow(), BATCH));
        Map<List<String>, List<Work>> byNeeds = due.stream()
                .collect(Collectors.groupingBy(OutboxRunner::extensions, LinkedHashMap::new, Collectors.toList()));
        boolean healthy = true;
        for (Map.Entry<List<String>, List<Work>> group : byNeeds.entrySet()) {
            healthy &= run(registrar, group.getKey(), group.getValue(), sessions);
        }
        return healthy && due.size() == BATCH;
    }

    private boolean run(RegistrarId registrar, List<String> extensions, List<Work> batch, RegistrarSessions sessions) {
        int next = 0;
        try (RegistrarSessions.Lease lease =
                sessions.borrow(registrar, extensions).orElse(null)) {
            if (lease == null) {
                String declaring = extensions.isEmpty() ? "" : " that declares " + String.join(", ", extensions);
                batch.forEach(work -> putOff(work, WAITS_FOR_LOGIN + registrar + declaring));
                return true;
            }
            for (; next < batch.size(); next++) {
                resume(batch.get(next), lease.registry());
            }
            return true;
        } catch (RegistryLostException e) {
            batch.subList(next, batch.size()).forEach(work -> putOff(work, e.reason()));
            return false;
        }
    }

    private void resume(Work listed, Registry registry) {
        ifStillThere(listed, work -> {
            try {
                outbox.handler(work).resume(work, registry);
            } catch (RegistryLostException | StoreException e) {
                throw e;
            } catch (RefusedException | ListUnavailableException e) {
                outbox.later(work, String.valueOf(e.getMessage()));
            } catch (RuntimeException e) {
                LOG.error("the work on {} failed", work.name(), e);
                outbox.park(work, "the gateway failed; its log has the cause");
            }
        });
    }

    private void putOff(Work listed, String why) {
        ifStillThere(listed, work -> outbox.later(work, why));
    }

    /** Skips work that a command or another gateway is busy with, or has dealt with since it was listed. */
    private void ifStillThere(Work listed, Consumer<Work> action) {
        store.ifFree(listed.name().lock(), () -> {
            store.read(tables -> tables.outbox().find(listed.id()))
                    .filter(work -> !work.parked())
                    .ifPresent(action);
            return true;
        });
    }

    private static List<String> extensions(Work work) {
        return work.task() instanceof Task.Allocate allocate ? allocate.extensions() : List.of();
    }

    /** Looks at the registry again now, and stops waiting for a 1001 to take effect. */
    public Work retry(long id) {
        Work retried = operate(id, (tables, work) -> {
            if (work.stage() == Work.Stage.ACCEPTED) {
                tables.outbox().progress(work.at(Work.Stage.SENT));
            }
            tables.outbox().schedule(id, clocks.realNow(), 0, work.note());
        });
        outbox.wake();
        return retried;
    }

    /** Gives the work up, leaving the registry as it is. */
    public Work cancel(long id) {
        return operate(id, (tables, work) -> {
            if (outbox.inFlight(work)) {
                throw OperatorException.conflict(
                        "the registry may still act on work " + id + "; wait for the backend timeout");
            }
            tables.outbox().finish(work);
            outbox.handler(work).cancel(tables, work);
        });
    }

    private Work operate(long id, BiConsumer<Tables, Work> action) {
        Function<Tables, Work> find =
                tables -> tables.outbox().find(id).orElseThrow(() -> OperatorException.notFound("work " + id));
        return store.locked(
                List.of(store.read(find).name().lock()),
                () -> store.write(tables -> {
                    Work work = find.apply(tables);
                    action.accept(tables, work);
                    return work;
                }));
    }
}
