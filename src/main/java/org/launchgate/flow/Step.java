package org.launchgate.flow;

import org.apache.camel.AsyncCallback;
import org.apache.camel.Exchange;
import org.launchgate.epp.Blocking;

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
        Step onWorker = onWorker(action);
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

    /** Straight-line code that may wait for locks, the store and the registry. */
    static Step onWorker(Action action) {
        return (transit, exchange, callback) -> {
            transit.stage.network().workers().execute(() -> {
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
}
