package org.launchgate.tmch;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The state of one of a validator's lists.
 *
 * @param list {@code dnl}, {@code smdrl} or {@code crl}
 * @param created by the list's own account; null while there is no copy
 * @param usable false if commands that need the list are refused
 */
public record ListStatus(
        String validator,
        String list,
        @Nullable Instant created,
        int entries,
        boolean usable,
        @Nullable String warning) {}
