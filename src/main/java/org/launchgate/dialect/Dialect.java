package org.launchgate.dialect;

import java.util.List;

/**
 * A folder of {@code xslt/}, as its {@code dialect.yaml} describes it.
 *
 * @param companions other URIs that its clients declare at login, and that the registry need not know
 * @param fallback whether it carries poll data for a session that declared no launch dialect
 */
public record Dialect(
        String name,
        String namespace,
        Role role,
        List<String> companions,
        boolean fallback,
        boolean enabled,
        boolean advertised) {

    /** What it can say unasked. */
    public enum Role {
        /** Poll data about applications. */
        LAUNCH,
        /** Grace statuses in a domain info. */
        GRACE,
        /** Nothing. */
        AVAILABILITY
    }
}
