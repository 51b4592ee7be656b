package org.launchgate.sandbox.registry;

import java.time.Instant;
import java.time.ZoneOffset;

/** Registration periods, in months. */
final class Periods {
    static final int YEAR = 12;
    static final int LONGEST = 10 * YEAR;

    private Periods() {}

    static int askedIn(ParsedElement command) {
        return command.first("period").map(Periods::months).orElse(YEAR);
    }

    static Instant add(Instant time, int months) {
        return time.atOffset(ZoneOffset.UTC).plusMonths(months).toInstant();
    }

    private static int months(ParsedElement period) {
        String unit = period.attribute("unit", "");
        Rejection.unless(period.text().matches("[0-9]{1,2}") && unit.matches("[ym]"), 2001, "Not a period");
        int months = Integer.parseInt(period.text()) * (unit.equals("y") ? YEAR : 1);
        Rejection.unless(months >= YEAR && months <= LONGEST, 2004, "A period is one to ten years");
        return months;
    }
}
