package org.launchgate.flow;

import java.util.concurrent.Executor;
import java.util.function.Function;
import org.apache.camel.AsyncCallback;
import org.apache.camel.Exchange;
import org.launchgate.epp.Blocking;
import org.launchgate.link.Network;

/** What an {@code epp:} endpoint does, and on which thread. */
@FunctionalInterface
interface Step {
    /** As Camel's {@link AsyncProcessor}: calls the callback, and returns whether it did so before returning. */
    boolean run(Transit transit, Exchange exchange, AsyncCallback callback);

    @FunctionalInterface
    interface Action {
        void run(Transit transit, Exchange exchange);
    }

    /** Starts where the exchange is, and starts over on a worker if it finds that it must wait. See {@link Blocking}. */
    static Step here(Action action) {
        Step onWorker = on(Network::workers, action);
        return (transit, exchange, callback) -> {
            try {
                action.run(transit, exchange);
            } catch (Blocking.NotHereException e) {
                return onWorker.run(transit, exchange, callback);
            } catch (RuntimeException e) {
                exchange.setException(e);
            }
            callback.done(true);
            return true;
        };
    }

    /** Leaves the event loop for the operator's steps that follow. */
    static Step onRouteWorker(Action action) {
        return on(Network::routeWorkers, action);
    }

    private static Step on(Function<Network, Executor> pool, Action action) {
        return (transit, exchange, callback) -> {
            pool.apply(transit.stage.network()).execute(() -> {
                try {
                    action.run(transit, exchange);
                } catch (RuntimeException | Error e) {
                    exchange.setException(e);
                }
                callback.done(false);
            });
            return false;
        };
    }

    /** Straight-line code that may wait for locks, the store and the registry. The route then goes on at the event loop. */
    static Step viaWorker(Action action) {
        Step onWorker = on(Network::workers, action);
        return (transit, exchange, callback) -> onWorker.run(
                transit, exchange, synchronously -> transit.link.loop().execute(() -> callback.done(false)));
    }
}
