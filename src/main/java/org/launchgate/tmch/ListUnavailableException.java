package org.launchgate.tmch;

/** A list that is needed cannot answer, so nothing may be decided. The message names the list and the cause. */
public final class ListUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ListUnavailableException(String message) {
        super(message);
    }
}
