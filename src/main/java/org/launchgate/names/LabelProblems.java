package org.launchgate.names;

import java.util.Locale;

/** The faults that ASCII and Unicode labels share. */
final class LabelProblems {
    static final String OUTER_HYPHEN = "Label starts or ends with hyphen";
    static final String HYPHENS_3_4 = "Hyphens in positions 3 and 4";

    private LabelProblems() {}

    static String disallowed(int codePoint) {
        return codePoint == 0xFFFD ? "Character not allowed" : "Character " + notation(codePoint) + " not allowed";
    }

    static String notation(int codePoint) {
        return String.format(Locale.ROOT, "U+%04X", codePoint);
    }
}
