package org.launchgate.store;

import org.launchgate.canonical.GraceStatus;
import java.time.Instant;

/** A period in which a delete earns back what was paid for those years. */
public record GracePeriod(GraceStatus status, Instant start, Instant end, int years) {
    public boolean runningAt(Instant time) {
        return time.isBefore(end);
    }
}
