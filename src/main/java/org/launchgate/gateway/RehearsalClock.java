package org.launchgate.gateway;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import org.launchgate.outbox.OperatorException;

/** Starts at a given time, runs on, and can be moved forward. */
final class RehearsalClock implements InstantSource {
    /** A script that sends "now" has computed it a moment ago. */
    private static final Duration LEEWAY = Duration.ofSeconds(5);

    private final Clock real;
    private volatile Duration offset;

    RehearsalClock(Clock real, Instant start) {
        this.real = real;
        this.offset = Duration.between(real.instant(), start);
    }

    @Override
    public Instant instant() {
        return real.instant().plus(offset);
    }

    synchronized void moveTo(Instant time) {
        Instant now = instant();
        if (time.isBefore(now.minus(LEEWAY))) {
            throw OperatorException.conflict(
                    "time only moves forward, and it is " + now.truncatedTo(ChronoUnit.SECONDS));
        }
        if (time.isAfter(now)) {
            offset = offset.plus(Duration.between(now, time));
        }
    }
}
