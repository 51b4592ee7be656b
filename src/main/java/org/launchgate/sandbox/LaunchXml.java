package org.launchgate.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.launchgate.client.XmlTag;

/**
 * Extensions in launch-1.0 (RFC 8334), for {@link Commands}. A phase is its value, or {@code value/name} for a
 * sub-phase: {@code claims/landrush}.
 */
public final class LaunchXml {
    private LaunchXml() {}

    public static String claimsCheck(String phase) {
        return launch("check", phase).attribute("type", "claims").toString();
    }

    public static String availCheck(String phase) {
        return launch("check", phase).attribute("type", "avail").toString();
    }

    public static String trademarkCheck() {
        return Commands.element("launch", "check")
                .attribute("type", "trademark")
                .toString();
    }

    /** {@code proofs}: marks first, then notices. */
    public static String create(String phase, String... proofs) {
        return launch("create", phase).markup(proofs).toString();
    }

    /** {@code type}: application or registration. */
    public static String typedCreate(String type, String phase, String... proofs) {
        return launch("create", phase).attribute("type", type).markup(proofs).toString();
    }

    /** {@code applicationId}: null to ask about a registration. */
    public static String info(String phase, @Nullable String applicationId) {
        return launch("info", phase).leaf("applicationID", applicationId).toString();
    }

    public static String infoWithMarks(String phase, @Nullable String applicationId) {
        return launch("info", phase)
                .attribute("includeMark", true)
                .leaf("applicationID", applicationId)
                .toString();
    }

    public static String update(String phase, String applicationId) {
        return launch("update", phase).leaf("applicationID", applicationId).toString();
    }

    public static String delete(String phase, String applicationId) {
        return launch("delete", phase).leaf("applicationID", applicationId).toString();
    }

    public static String encodedSignedMark(String base64) {
        return Commands.element("smd", "encodedSignedMark").text(base64).toString();
    }

    public static String code(@Nullable String validatorId, String code) {
        return codeMark(validatorId, code).toString();
    }

    /** An unsigned trademark for one label. */
    public static String mark(String markName, String label) {
        return new XmlTag("launch:codeMark").markup(trademark(markName, label)).toString();
    }

    public static String codeWithMark(@Nullable String validatorId, String code, String markName, String label) {
        return codeMark(validatorId, code).markup(trademark(markName, label)).toString();
    }

    /** A TMCH claims notice with the right id for the label. */
    public static String notice(String label, Instant notAfter, Instant accepted) {
        return notice(null, noticeId(label, notAfter), notAfter, accepted);
    }

    public static String notice(@Nullable String validatorId, String noticeId, Instant notAfter, Instant accepted) {
        var notice = new XmlTag("launch:notice");
        notice.child("noticeID").attribute("validatorID", validatorId).text(noticeId);
        return notice.leaf("notAfter", notAfter).leaf("acceptedDate", accepted).toString();
    }

    /** The checksum of RFC 9361, then a serial number. */
    public static String noticeId(String label, Instant notAfter) {
        String serial = "1000000000000000001";
        var checksum = new CRC32();
        checksum.update((label + notAfter.getEpochSecond() + serial).getBytes(UTF_8));
        return "%08x%s".formatted(checksum.getValue(), serial);
    }

    private static XmlTag launch(String verb, String phase) {
        String[] parts = phase.split("/", 2);
        XmlTag launch = Commands.element("launch", verb);
        launch.child("phase")
                .attribute("name", parts.length > 1 ? parts[1] : null)
                .text(parts[0]);
        return launch;
    }

    private static XmlTag codeMark(@Nullable String validatorId, String code) {
        var codeMark = new XmlTag("launch:codeMark");
        codeMark.child("code").attribute("validatorID", validatorId).text(code);
        return codeMark;
    }

    private static String trademark(String markName, String label) {
        XmlTag mark = Commands.element("mark", "mark");
        XmlTag trademark = mark.child("trademark").leaf("id", "1001-1").leaf("markName", markName);
        XmlTag holder =
                trademark.child("holder").attribute("entitlement", "owner").leaf("org", "Example Holder");
        holder.child("addr")
                .leaf("street", "Example Street 1")
                .leaf("city", "Utrecht")
                .leaf("cc", "NL");
        trademark
                .leaf("jurisdiction", "NL")
                .leaf("label", label)
                .leaf("goodsAndServices", "Examples")
                .leaf("regNum", "NL-1001")
                .leaf("regDate", "2012-05-01T00:00:00Z");
        return mark.toString();
    }
}
