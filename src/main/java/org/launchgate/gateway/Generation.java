package org.launchgate.gateway;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.launchgate.flow.Stage;
import org.launchgate.listener.Generations;

/** One loaded configuration. It ends once it has been replaced and its last command is done. */
final class Generation implements Generations.Use {
    private final Stage stage;
    private final CompletableFuture<Void> unused = new CompletableFuture<>();

    /** Starts at one, for being the current generation. */
    private final AtomicInteger uses = new AtomicInteger(1);

    Generation(Stage stage) {
        this.stage = stage;
    }

    /** False if it has already ended. */
    boolean tryUse() {
        return uses.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    @Override
    public Stage stage() {
        return stage;
    }

    @Override
    public void close() {
        if (uses.decrementAndGet() == 0) {
            unused.complete(null);
        }
    }

    /** Gives up its place as the current one. The future completes when its last command is done. */
    CompletableFuture<Void> retire() {
        close();
        return unused;
    }
}
