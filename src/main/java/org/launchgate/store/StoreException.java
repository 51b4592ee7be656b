package org.launchgate.store;

import java.sql.SQLException;

/** The store could not answer. Whoever needed it fails closed. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StoreException(String message) {
        super(message);
    }

    public StoreException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Names the driver's cause, and none of the statement's arguments. */
    static StoreException from(Exception failure) {
        Throwable cause = failure;
        while (!(cause instanceof SQLException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new StoreException(
                String.valueOf(cause.getMessage()).lines().findFirst().orElse(""), cause);
    }
}
