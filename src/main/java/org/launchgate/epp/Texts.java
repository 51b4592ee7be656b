package org.launchgate.epp;

import org.launchgate.xml.Element;

/** Fits free text into EPP's length limits. */
public final class Texts {
    /** The longest {@code reason} in a check's answer. */
    public static final int REASON = 32;

    private Texts() {}

    /** One line of at most that many UTF-16 units, never cut inside a character. */
    public static String cut(String text, int length) {
        String line = Element.collapse(text);
        if (line.length() <= length) {
            return line;
        }
        return line.substring(0, Character.isHighSurrogate(line.charAt(length - 1)) ? length - 1 : length)
                .stripTrailing();
    }
}
