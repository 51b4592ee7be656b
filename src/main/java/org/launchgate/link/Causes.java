package org.launchgate.link;

import io.netty.handler.ssl.NotSslRecordException;
import org.launchgate.epp.Texts;

/** Finds the words for a network failure. */
public final class Causes {
    private Causes() {}

    /** The innermost cause that has a message, on one line. */
    public static String describe(Throwable failure) {
        String message = failure.getClass().getSimpleName();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof NotSslRecordException) {
                // Its message is a dump of what was sent, which may be a login.
                return "the peer does not speak TLS";
            }
            message = cause.getMessage() != null ? cause.getMessage() : message;
        }
        return Texts.cut(message, 300);
    }
}
