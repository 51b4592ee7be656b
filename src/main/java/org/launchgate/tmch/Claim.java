package org.launchgate.tmch;

import java.time.Duration;
import java.time.Instant;

/**
 * A validator's entry for a label on its DNL.
 *
 * @param key with which a registrar fetches the claims notice
 */
public record Claim(String validator, String key, Instant inserted) {
    private static final Duration NOTICE_WAIVED = Duration.ofHours(24);

    /** Whether the label was listed less than 24 hours ago, and so may be registered without a notice. */
    public boolean recent(Instant now) {
        return now.isBefore(inserted.plus(NOTICE_WAIVED));
    }
}
