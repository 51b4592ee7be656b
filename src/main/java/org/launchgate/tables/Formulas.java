package org.launchgate.tables;

import java.util.BitSet;
import java.util.regex.Pattern;

/**
 * Keeps text from starting a spreadsheet formula, reversibly, with an apostrophe. A spreadsheet set to another separator
 * also starts a cell after a semicolon, a tab or a line break, so those places are guarded too.
 */
final class Formulas {
    private static final String STARTERS = "=+-@＝＋－＠";
    private static final Pattern LEADING_CONTROL = Pattern.compile("'*+[\t\r]");

    private Formulas() {}

    static String protect(String cell) {
        BitSet places = places(cell);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            text.append(places.get(i) ? "'" : "").append(cell.charAt(i));
        }
        return text.toString();
    }

    static String unprotect(String cell) {
        if (cell.indexOf('\'') < 0) {
            return cell;
        }
        BitSet places = places(cell);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            if (!places.get(i) || cell.charAt(i) != '\'') {
                text.append(cell.charAt(i));
            }
        }
        return text.toString();
    }

    /** Looks past apostrophes, so that it finds the same places before and after protection. */
    private static BitSet places(String cell) {
        BitSet places = new BitSet();
        boolean formulaAhead = false;
        for (int i = cell.length() - 1; i >= 0; i--) {
            char c = cell.charAt(i);
            boolean skipped = c == '\'' || c == '"' || Cells.isPadding(c);
            formulaAhead = STARTERS.indexOf(c) >= 0 || (formulaAhead && skipped);
            places.set(i, formulaAhead && mayStartCell(cell, i));
        }
        if (LEADING_CONTROL.matcher(cell).lookingAt()) {
            places.set(0);
        }
        return places;
    }

    private static boolean mayStartCell(String cell, int i) {
        char before = i == 0 ? '\n' : cell.charAt(i - 1);
        return before == ';' || before == '\t' || before == '\n' || (before == '\r' && cell.charAt(i) != '\n');
    }
}
