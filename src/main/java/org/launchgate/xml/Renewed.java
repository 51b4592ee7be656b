package org.launchgate.xml;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A few reusable parsers or validators. Such a tool remembers every name that it has seen, so each is thrown away after
 * a fixed amount of input, or a failure: a client cannot make one grow.
 */
public final class Renewed<T> {
    private static final int LIFETIME_BYTES = 1 << 20;
    private static final int SLOTS = 8;

    private final Supplier<T> maker;
    private final AtomicReferenceArray<@Nullable Worn<T>> idle = new AtomicReferenceArray<>(SLOTS);

    private static final class Worn<T> {
        final T tool;
        long bytes;

        Worn(T tool) {
            this.tool = tool;
        }
    }

    public Renewed(Supplier<T> maker) {
        this.maker = maker;
    }

    public <R> R use(int bytes, Function<T, R> job) {
        // Each thread starts at a slot of its own, and so tends to get the tool that is in its processor's cache.
        int home = (int) (Thread.currentThread().getId() % SLOTS);
        Worn<T> worn = null;
        for (int i = 0; i < SLOTS && worn == null; i++) {
            worn = idle.getAndSet((home + i) % SLOTS, null);
        }
        if (worn == null) {
            worn = new Worn<>(maker.get());
        }
        R result = job.apply(worn.tool);
        worn.bytes += bytes;
        for (int i = 0; i < SLOTS && worn.bytes < LIFETIME_BYTES; i++) {
            if (idle.compareAndSet((home + i) % SLOTS, null, worn)) {
                break;
            }
        }
        return result;
    }
}
