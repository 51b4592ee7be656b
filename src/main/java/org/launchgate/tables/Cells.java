package org.launchgate.tables;

import java.util.List;
import java.util.regex.Pattern;

/** The padding that editors and spreadsheets leave around a value. */
final class Cells {
    static final String BOM = Character.toString(0xFEFF);

    private static final char ZERO_WIDTH_SPACE = 0x200B;
    private static final char DOS_END_OF_FILE = 0x1A;
    private static final Pattern XML_SPACE = Pattern.compile("[ \t\r\n]+");

    private Cells() {}

    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    static boolean isPadding(char c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == BOM.charAt(0)
                || c == ZERO_WIDTH_SPACE
                || c == DOS_END_OF_FILE;
    }

    static boolean allBlank(List<String> trimmed) {
        return trimmed.stream().allMatch(String::isEmpty);
    }

    /** As XML Schema reads a token. */
    static String collapse(String text) {
        return XML_SPACE.matcher(text).replaceAll(" ").trim();
    }
}
