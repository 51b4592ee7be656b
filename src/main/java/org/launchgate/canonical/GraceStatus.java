package org.launchgate.canonical;

/** The statuses of RFC 3915. */
public enum GraceStatus {
    ADD_PERIOD,
    RENEW_PERIOD,
    AUTO_RENEW_PERIOD,
    TRANSFER_PERIOD,
    REDEMPTION_PERIOD,
    PENDING_RESTORE,
    PENDING_DELETE
}
