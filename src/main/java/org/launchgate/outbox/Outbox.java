package org.launchgate.outbox;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.launchgate.backend.Call;
import org.launchgate.backend.Registry;
import org.launchgate.backend.RegistryLostException;
import org.launchgate.epp.Command;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.RefusedException;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.names.RegistrarId;
import org.launchgate.names.Words;
import org.launchgate.store.Store;
import org.launchgate.store.StoreException;
import org.launchgate.store.Tables;
import org.launchgate.store.Task;
import org.launchgate.store.Work;
import org.launchgate.store.ZonedName;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Records each step toward the registry before it is taken. Callers hold the name's lock. */
public final class Outbox {
    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

    private final Store store;
    private final Clocks clocks;
    private final Duration timeout;
    private final Runnable wake;
    private final Map<Task.Kind, TaskHandler> handlers = new EnumMap<>(Task.Kind.class);

    /** @param wake starts the background work soon */
    public Outbox(Store store, Clocks clocks, Duration backendTimeout, Runnable wake) {
        this.store = store;
        this.clocks = clocks;
        this.timeout = backendTimeout;
        this.wake = wake;
    }

    public <T extends TaskHandler> T register(Task.Kind kind, T handler) {
        handlers.put(kind, handler);
        return handler;
    }

    public void wake() {
        wake.run();
    }

    public Work add(Tables tables, ZonedName name, RegistrarId registrar, Task task) {
        return tables.outbox().add(name, registrar, task, clocks.realNow());
    }

    /** Stores the intent of a registrar's own command, which {@link #deliver} then sends. */
    public Work begin(ZonedName name, RegistrarId registrar, Task task) {
        return store.write(tables -> markSent(tables, add(tables, name, registrar, task)));
    }

    /** Stores that a command is about to be delivered. */
    public Work attempt(Work work) {
        return store.write(tables -> markSent(tables, work));
    }

    private Work markSent(Tables tables, Work work) {
        Work sent = work.sent(clocks.now(), clocks.realNow().plus(timeout));
        tables.outbox().markSent(work, sent);
        return sent;
    }

    public Response deliver(Work sent, Registry registry, Command command) {
        try {
            return registry.send(command);
        } catch (RegistryLostException e) {
            // The registry gets a whole timeout from the moment of the loss to act on what it may have received.
            Instant until = clocks.realNow().plus(e.maybeDelivered() ? timeout : Duration.ZERO);
            afterwards(() -> save(sent.sent(requireNonNull(sent.attempted()), until)));
            wake();
            throw e;
        }
    }

    public Work save(Work work) {
        store.change(tables -> tables.outbox().progress(work));
        return work;
    }

    /** Ends the work, in one transaction with its effects. */
    public void finish(Work work, Consumer<Tables> effects) {
        store.change(tables -> {
            tables.outbox().finish(work);
            effects.accept(tables);
        });
    }

    public void drop(Work work) {
        finish(work, tables -> {});
    }

    /** Tries again after a pause that doubles each time. */
    public void later(Work work, String why) {
        Duration pause = Collections.min(List.of(Duration.ofSeconds(1L << Math.min(work.tries(), 16)), LONGEST_PAUSE));
        store.change(
                tables -> tables.outbox().schedule(work.id(), clocks.realNow().plus(pause), work.tries() + 1, why));
    }

    public void park(Work work, String why) {
        LOG.warn("parked the {} of {}: {}", Words.of(work.task().kind()), work.name(), why);
        store.change(tables -> tables.outbox().schedule(work.id(), null, work.tries(), why));
    }

    /** Tries again later if the registry merely failed; parks the work if it refused. */
    public void turnedDown(Work work, String what, Response response) {
        if (ResultCode.mayPass(response.code())) {
            later(work, "the registry failed to " + what + ": " + response.summary());
        } else {
            park(work, "the registry refused to " + what + ": " + response.summary());
        }
    }

    /** Puts the work off, and returns true, while the registry may still act on a command that went unanswered. */
    public boolean awaitsLostCommand(Work work) {
        if (!inFlight(work)) {
            return false;
        }
        store.change(
                tables -> tables.outbox().schedule(work.id(), work.inFlightUntil(), work.tries(), "a reply was lost"));
        return true;
    }

    boolean inFlight(Work work) {
        Instant until = work.inFlightUntil();
        return work.stage() == Work.Stage.SENT
                && until != null
                && clocks.realNow().isBefore(until);
    }

    /** Book-keeping after the registry has answered: its failure must not hide that answer from the registrar. */
    public void afterwards(Runnable bookKeeping) {
        try {
            bookKeeping.run();
        } catch (StoreException | RegistryLostException | RefusedException e) {
            LOG.warn("the registry's answer could not be recorded yet: {}", e.getMessage());
        }
    }

    /** Finishes what it can of the caller's own unsettled work on the name; returns what still stands in the way. */
    public List<Work> settle(ZonedName name, Call call) {
        List<Work> unsettled = blocking(name, call);
        for (Work work : unsettled) {
            // An allocation needs a session that declared its extensions, so it is left to the background.
            if (!work.parked()
                    && work.registrar().equals(call.registrar())
                    && !(work.task() instanceof Task.Allocate)) {
                handler(work).resume(work, call.registry());
            }
        }
        return unsettled.isEmpty() ? unsettled : blocking(name, call);
    }

    /** Refuses a change to a name while the outcome of an earlier one is unknown. */
    public void requireSettled(ZonedName name, Call call) {
        if (settle(name, call).stream().anyMatch(work -> work.name().name().equals(name.name()))) {
            throw Refusal.UNSETTLED.because(name);
        }
    }

    private List<Work> blocking(ZonedName name, Call call) {
        return store.read(tables -> tables.outbox().on(name)).stream()
                .filter(work -> work.blocks(call.registrar()))
                .toList();
    }

    TaskHandler handler(Work work) {
        return requireNonNull(handlers.get(work.task().kind()));
    }
}
