package org.launchgate.sandbox;

import java.time.Instant;
import org.launchgate.client.XmlTag;

/** The restore extensions of RFC 3915, for {@link Commands#update(String, String...)}. */
public final class RgpXml {
    private RgpXml() {}

    public static String restoreRequest() {
        XmlTag update = Commands.element("rgp", "update");
        update.child("restore").attribute("op", "request");
        return update.toString();
    }

    /** A whole report, with both statements. */
    public static String restoreReport(Instant deleted, Instant restored, String reason) {
        XmlTag update = Commands.element("rgp", "update");
        update.child("restore")
                .attribute("op", "report")
                .child("report")
                .leaf("preData", "The registration before the delete")
                .leaf("postData", "The registration now")
                .leaf("delTime", deleted)
                .leaf("resTime", restored)
                .leaf("resReason", reason)
                .leaf("statement", "We restore this name for its registrant, not to use or sell it.")
                .leaf("statement", "This report is true as far as we know.");
        return update.toString();
    }
}
