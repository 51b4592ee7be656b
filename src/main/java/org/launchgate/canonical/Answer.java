package org.launchgate.canonical;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the core has to say beyond standard EPP. A dialect's {@code response.xsl} puts it into words. */
public sealed interface Answer {
    record Claims(@Nullable PhaseLabel phase, List<ClaimedName> names) implements Answer {}

    record ClaimedName(String name, List<ClaimKey> keys) {}

    record ClaimKey(String validator, String key) {}

    record States(List<NameState> names) implements Answer {}

    /**
     * @param date when {@code phase} starts, if it has not yet
     * @param primary the name of which this one is a variant
     */
    record NameState(
            String name,
            State state,
            @Nullable String reason,
            @Nullable String phase,
            @Nullable Instant date,
            @Nullable String primary) {}

    enum State {
        INVALID,
        RESERVED,
        ACTIVATED_VARIANT,
        UNAVAILABLE,
        BLOCKED_VARIANT,
        WITHHELD_VARIANT,
        APPLICATION,
        PENDING_CREATE,
        AVAILABLE
    }

    enum Kind {
        APPLICATION,
        PENDING_REGISTRATION,
        REGISTRATION
    }

    /**
     * An application or a registration made in a launch phase.
     *
     * @param created whether this answers the create itself
     * @param expires when an application's domain would expire
     */
    record Launch(
            boolean created,
            Kind kind,
            @Nullable String id,
            PhaseLabel phase,
            Standing standing,
            @Nullable Instant expires,
            Details details)
            implements Answer {}

    /** What the applicant showed. Only the sponsor sees it. */
    record Details(
            List<Mark> marks,
            List<Proof.Claim> claims,
            @Nullable String applicationInfo) {
        public static final Details NONE = new Details(List.of(), List.of(), null);
    }

    /** @param xml an RFC 7848 {@code mark} element */
    record Mark(String xml, boolean verified) {}

    /** @param restoring whether this answers a restore request, not an info */
    record Grace(boolean restoring, List<GraceStatus> statuses) implements Answer {}
}
