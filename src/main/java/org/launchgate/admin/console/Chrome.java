package org.launchgate.admin.console;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What every signed-in page shows around its content.
 *
 * @param now by the gateway's clock
 * @param notice the outcome of the last action
 */
public record Chrome(
        String csrf,
        Instant now,
        boolean rehearsal,
        @Nullable String notice) {}
