package org.launchgate.tmch;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Text that came from outside: decoding it, and quoting it in a message. */
final class Text {
    private static final int LONGEST_MESSAGE = 300;
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Z}\\uFFFE\\uFFFF]+");

    private Text() {}

    /** UTF-8, unless a byte-order mark says UTF-16. */
    static Reader reader(InputStream bytes) throws IOException {
        BOMInputStream in = BOMInputStream.builder()
                .setInputStream(bytes)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        return new InputStreamReader(in, requireNonNullElse(in.getBOMCharsetName(), "UTF-8"));
    }

    /** Short, and safe in a log line or an XML answer. */
    static String oneLine(String text) {
        String cut = text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text;
        return BREAKS.matcher(cut).replaceAll(" ").strip();
    }

    static String cause(Exception fault) {
        if (fault instanceof java.nio.file.NoSuchFileException) {
            return "no such file";
        }
        // These carry only a path or a host name as their message.
        boolean bare =
                fault instanceof java.nio.file.FileSystemException || fault instanceof java.net.UnknownHostException;
        String message = fault.getMessage();
        return oneLine(message == null || bare ? fault.toString() : message);
    }
}
