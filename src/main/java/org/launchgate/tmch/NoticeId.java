package org.launchgate.tmch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The id of a TMCH claims notice: a checksum that ties it to a label and an expiry, then the TMDB's number. */
public final class NoticeId {
    private static final int CHECKSUM_LENGTH = 8;
    private static final Pattern FORM = Pattern.compile("[0-9a-fA-F]{8}[0-9]{1,19}");

    private NoticeId() {}

    public static boolean wellFormed(String id) {
        return FORM.matcher(id).matches();
    }

    /** Whether the id was issued for this lower-case A-label and this expiry. */
    public static boolean matches(String id, String label, Instant notAfter) {
        return wellFormed(id) && id.equalsIgnoreCase(of(label, notAfter, id.substring(CHECKSUM_LENGTH)));
    }

    /** The number counts as written, leading zeros included. */
    public static String of(String label, Instant notAfter, String number) {
        CRC32 checksum = new CRC32();
        checksum.update((label + notAfter.getEpochSecond() + number).getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue()) + number;
    }
}
