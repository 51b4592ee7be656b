package org.launchgate.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.launchgate.names.DomainName;
import org.launchgate.names.RegistrarId;

/**
 * One registration that the Trademark Clearinghouse must hear of.
 *
 * @param id 0 until it is stored
 * @param proofId the SMD's id, the notice's id, or {@link #RECENT_INSERTION}
 */
public record LordnRow(
        long id,
        String zone,
        Kind kind,
        String roid,
        DomainName name,
        String proofId,
        RegistrarId registrar,
        Instant registered,
        @Nullable Instant noticeAccepted,
        @Nullable Instant applied) {

    /** Stands for the notice of a label that had been on the DNL for less than a day. */
    public static final String RECENT_INSERTION = "recent-dnl-insertion";

    public enum Kind {
        SUNRISE,
        CLAIMS
    }
}
