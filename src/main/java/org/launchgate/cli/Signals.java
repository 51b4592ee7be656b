package org.launchgate.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.CountDownLatch;
import org.slf4j.LoggerFactory;

/** Unix signals. The JDK's only way to them is {@code sun.misc.Signal}, which javac will not compile without a warning. */
final class Signals {
    private Signals() {}

    /** In place of a shutdown hook, so that an orderly stop exits 0. */
    static CountDownLatch stop() {
        CountDownLatch stop = new CountDownLatch(1);
        on("TERM", stop::countDown);
        on("INT", stop::countDown);
        return stop;
    }

    static void on(String name, Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            var run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance(name),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(Signals.class).warn("SIG{} cannot be handled on this platform", name);
        }
    }
}
