package org.launchgate.epp;

/**
 * Keeps waiting off the event loops. A step may start on one in the hope that it needs no lock, write or second
 * exchange with the registry; the first call that would wait then throws, and the step starts over on a worker.
 */
public final class Blocking {

    private Blocking() {}

    /** Marks a thread that must never wait. */
    public interface Forbidden {}

    public static final class NotHereException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private NotHereException() {
            super("this would block an event loop", null, false, false);
        }
    }

    public static boolean allowed() {
        return !(Thread.currentThread() instanceof Forbidden);
    }

    public static void ahead() {
        if (!allowed()) {
            throw new NotHereException();
        }
    }
}
