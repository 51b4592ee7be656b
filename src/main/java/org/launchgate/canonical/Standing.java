package org.launchgate.canonical;

import org.jspecify.annotations.Nullable;

/** A status with the operator's sub-status name and reason. */
public record Standing(
        LaunchStatus status,
        @Nullable String name,
        @Nullable String reason) {
    public static Standing of(LaunchStatus status) {
        return new Standing(status, null, null);
    }
}
