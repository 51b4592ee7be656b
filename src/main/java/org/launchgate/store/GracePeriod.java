package org.launchgate.store;

import java.time.Instant;
import org.launchgate.canonical.GraceStatus;

/** A period in which a delete earns back what was paid for those years. */
public record GracePeriod(GraceStatus status, Instant start, Instant end, int years) {
    public boolean runningAt(Instant time) {
        return time.isBefore(end);
    }
}
