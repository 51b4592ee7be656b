package org.launchgate.sandbox;

import org.jspecify.annotations.Nullable;
import org.launchgate.client.XmlTag;

/** Extensions in Tango's launchphase-1.0, for {@link Commands}. A phase is its configured id. */
public final class TangoXml {
    private TangoXml() {}

    /** {@code evidence}: claims first, then at most one {@link #applicationInfo}. */
    public static String create(@Nullable String phase, String... evidence) {
        return Commands.element("lp", "create")
                .leaf("phase", phase)
                .markup(evidence)
                .toString();
    }

    /** {@code pvrc}: the validator's code, if the claim has one. */
    public static String claim(String markName, @Nullable String pvrc) {
        return new XmlTag("lp:claim")
                .attribute("preValidated", pvrc != null)
                .leaf("claimName", markName)
                .leaf("claimNumber", "NL-1001")
                .leaf("claimEntitlement", "owner")
                .leaf("claimRegDate", "2012-05-01")
                .leaf("claimCountry", "NL")
                .leaf("pvrc", pvrc)
                .toString();
    }

    public static String applicationInfo(String text) {
        return new XmlTag("lp:applicationInfo").text(text).toString();
    }

    public static String info(String applicationId) {
        return reference("info", applicationId, null);
    }

    public static String update(String applicationId) {
        return reference("update", applicationId, null);
    }

    public static String delete(String applicationId) {
        return reference("delete", applicationId, null);
    }

    /** An info, update or delete that may also name the phase. */
    public static String reference(String verb, String applicationId, @Nullable String phase) {
        return Commands.element("lp", verb)
                .leaf("applicationID", applicationId)
                .leaf("phase", phase)
                .toString();
    }
}
