package org.launchgate.epp;

import static org.launchgate.epp.Epp.EPP;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.launchgate.xml.Element;
import org.launchgate.xml.Namespace;

/** The pair of ids that names one command. */
public record TransactionId(@Nullable String client, String server) {
    private static final String PROCESS = "LG-" + HexFormat.of().toHexDigits(new SecureRandom().nextLong()) + "-";
    private static final AtomicLong COUNTER = new AtomicLong();

    public static TransactionId next(@Nullable String client) {
        return new TransactionId(client, unique());
    }

    public static String unique() {
        return PROCESS + COUNTER.incrementAndGet();
    }

    /** As {@code trID} or {@code paTRID}, whose children are in EPP's namespace either way. */
    public Element toElement(Namespace namespace, String name) {
        return namespace.element(name, EPP.textIfAny("clTRID", client), EPP.text("svTRID", server));
    }
}
