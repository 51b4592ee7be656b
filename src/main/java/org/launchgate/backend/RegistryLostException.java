package org.launchgate.backend;

import static java.util.Objects.requireNonNull;

/** The registry is unreachable, silent or not speaking EPP. The session is over. */
public final class RegistryLostException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean maybeDelivered;

    public RegistryLostException(String message, boolean maybeDelivered) {
        super(message, null, false, false);
        this.maybeDelivered = maybeDelivered;
    }

    public String reason() {
        return requireNonNull(getMessage());
    }

    /** False only if the command certainly never left the gateway. */
    public boolean maybeDelivered() {
        return maybeDelivered;
    }
}
