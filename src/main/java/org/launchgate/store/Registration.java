package org.launchgate.store;

import org.jspecify.annotations.Nullable;
import org.launchgate.canonical.PhaseLabel;

/**
 * How a domain was registered in a launch phase.
 *
 * @param applicationId of the application or pending registration that it came from
 */
public record Registration(
        PhaseLabel phase,
        PhaseLabel phaseAsSent,
        Evidence evidence,
        @Nullable String applicationId) {}
