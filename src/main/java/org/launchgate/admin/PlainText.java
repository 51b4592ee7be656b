package org.launchgate.admin;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.launchgate.outbox.OperatorException;

/** Keeps out the characters that PostgreSQL, XML or a terminal cannot take as text. */
public final class PlainText {
    private static final Pattern UNFIT = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\t\\n\\r]]");

    /** Also what breaks a line, or turns the direction of the text that follows. */
    private static final Pattern UNFIT_FOR_A_LINE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}]");

    private PlainText() {}

    /** @throws OperatorException if the text has a control character other than a tab or a line break */
    public static String require(String what, String text) {
        Matcher unfit = UNFIT.matcher(text);
        if (unfit.find()) {
            throw OperatorException.invalid("%s contains the character U+%04X, which is not text"
                    .formatted(what, (int) unfit.group().charAt(0)));
        }
        return text;
    }

    /** One harmless line: white space becomes a space, and any other control character U+FFFD. */
    public static String line(String text) {
        return UNFIT_FOR_A_LINE.matcher(text).replaceAll(found -> "\t\n\r".contains(found.group()) ? " " : "\uFFFD");
    }
}
