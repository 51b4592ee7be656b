package org.launchgate.store;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A LORDN file that was sent or exported, and how far it has come.
 *
 * @param created the time in its first line
 * @param asked when the gateway last posted it or, once it is taken, last asked for its log
 * @param note what went wrong last
 */
public record LordnUpload(
        long id,
        LordnStream stream,
        Instant created,
        State state,
        int rows,
        int warnings,
        int errors,
        @Nullable Instant asked,
        @Nullable String logUrl,
        @Nullable String logId,
        @Nullable String note) {

    public enum State {
        /** Stored; the TMDB may or may not have it. */
        SENDING,
        AWAITING_LOG,
        /** Handed to the operator, who brings its log. */
        EXPORTED,
        ACCEPTED,
        REJECTED,
        /** No log is expected. Its rows go in the next file. */
        FAILED
    }

    /** The file's exact text, and the id of each line's row. */
    public record Content(String text, List<Long> rowIds) {}

    public boolean underWay() {
        return state == State.SENDING || state == State.AWAITING_LOG;
    }
}
