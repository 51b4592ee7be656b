package org.launchgate.faults;

import java.time.Duration;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.sandbox.registry.RegistryRequest;
import org.launchgate.testing.Await;

/** Chooses what goes wrong with each request at the registry. */
final class Mischief implements Function<RegistryRequest, Fault> {
    private static final Set<String> CHANGES = Set.of("create", "update", "delete", "renew");

    private final Random random;
    private final History history;
    private final AtomicReference<Runnable> ambush = new AtomicReference<>();
    private final AtomicInteger holding = new AtomicInteger();

    Mischief(long seed, History history) {
        this.random = new Random(seed);
        this.history = history;
    }

    /** Runs the kill while the registry has the next change in hand. Null calls it off. */
    void ambush(Runnable kill) {
        ambush.set(kill);
    }

    /** Whether a request is being kept waiting. */
    boolean busy() {
        return holding.get() > 0;
    }

    @Override
    public Fault apply(RegistryRequest request) {
        boolean change = CHANGES.contains(request.verb());
        Runnable kill = change ? ambush.getAndSet(null) : null;
        if (kill != null) {
            history.count("kills with a change at the registry");
            return hold(kill);
        }
        Duration delay = Duration.ofMillis(random.nextInt(300));
        return switch (random.nextInt(change ? 30 : 150)) {
            case 0 -> counted("replies lost after the registry acted", Fault.doAndHangUp());
            case 1 -> counted("requests lost", Fault.hangUp());
            case 2 -> counted("requests refused", Fault.refuse(2400));
            case 3, 4 -> counted("requests or replies delayed", hold(() -> Await.pause(delay)));
            case 5 -> random.nextInt(10) == 0 ? counted("requests met with silence", Fault.silence()) : Fault.none();
            default -> Fault.none();
        };
    }

    private Fault hold(Runnable meanwhile) {
        holding.incrementAndGet();
        Fault.Release release = () -> {
            try {
                meanwhile.run();
            } finally {
                holding.decrementAndGet();
            }
        };
        return random.nextBoolean() ? new Fault.HoldBefore(release) : new Fault.HoldAfter(release);
    }

    private Fault counted(String what, Fault fault) {
        history.count(what);
        return fault;
    }
}
