package org.launchgate.epp;

import static org.launchgate.epp.Epp.DOMAIN;

import java.time.Instant;
import org.launchgate.names.DomainName;
import org.launchgate.xml.Element;

/** The notice that ends a command which was answered with 1001. */
public final class PendingAction {
    private PendingAction() {}

    public static Element outcome(DomainName name, boolean approved, TransactionId command, Instant at) {
        return DOMAIN.element(
                "panData",
                DOMAIN.text("name", name.ascii()).with("paResult", approved ? "1" : "0"),
                command.toElement(DOMAIN, "paTRID"),
                DOMAIN.time("paDate", at));
    }
}
