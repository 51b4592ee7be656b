package org.launchgate.config;

import java.time.Duration;

/** How long each period of RFC 3915 lasts in a zone. */
public record GraceLengths(
        Duration add,
        Duration renew,
        Duration transfer,
        Duration autoRenew,
        Duration redemption,
        Duration restoreReport,
        Duration pendingDelete) {

    public static final GraceLengths DEFAULT = new GraceLengths(
            Duration.ofDays(5),
            Duration.ofDays(5),
            Duration.ofDays(5),
            Duration.ofDays(45),
            Duration.ofDays(30),
            Duration.ofDays(7),
            Duration.ofDays(5));
}
