package org.launchgate.sandbox.registry;

/** Ends a command with an error code, before anything has changed. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int code;
    final String reason;

    Rejection(int code, String reason) {
        super(reason, null, false, false);
        this.code = code;
        this.reason = reason;
    }

    static void unless(boolean condition, int code, String reason) {
        if (!condition) {
            throw new Rejection(code, reason);
        }
    }
}
