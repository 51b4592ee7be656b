package org.launchgate.cli;

/** Ends an operator command with a message and an exit code. */
final class CommandFailure extends RuntimeException {
    static final int REFUSED = 1;
    static final int BAD_INPUT = 2;

    private static final long serialVersionUID = 1;

    private final int exitCode;

    CommandFailure(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    int exitCode() {
        return exitCode;
    }
}
