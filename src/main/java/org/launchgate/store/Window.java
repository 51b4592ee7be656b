package org.launchgate.store;

import org.jspecify.annotations.Nullable;

/**
 * Which stretch of a list to read.
 *
 * @param cursor the id of the last row already seen, or null to start at the beginning
 */
public record Window(@Nullable Long cursor, int limit) {
    public static Window first(int limit) {
        return new Window(null, limit);
    }
}
