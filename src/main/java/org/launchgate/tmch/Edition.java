package org.launchgate.tmch;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One published copy of a list. It never changes; a newer one takes its place. */
interface Edition {
    /** RFC 9361 has a registry refresh its lists at least this often. */
    Duration FRESH_FOR = Duration.ofHours(24);

    Instant created();

    int entries();

    /** Why this copy must not be used now, if so. */
    default Optional<String> outOfDate(Instant now, @Nullable Duration maxAge) {
        return maxAge != null && Duration.between(created(), now).compareTo(maxAge) > 0
                ? Optional.of("created " + created() + ", which is more than maxAge (" + maxAge + ") ago")
                : Optional.empty();
    }

    /** Why the operator should look at this copy, though it can be used. */
    default Optional<String> concern(Instant now) {
        return now.isAfter(created().plus(FRESH_FOR))
                ? Optional.of("older than 24 hours: created " + created())
                : Optional.empty();
    }
}
