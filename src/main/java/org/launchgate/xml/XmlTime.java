package org.launchgate.xml;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;

/** XML Schema's {@code dateTime}, in UTC. */
public final class XmlTime {
    private XmlTime() {}

    /** To the millisecond, and always with a fraction, as EPP's examples have it. */
    public static String format(Instant time) {
        String text = time.truncatedTo(ChronoUnit.MILLIS).toString();
        return text.indexOf('.') < 0 ? text.substring(0, text.length() - 1) + ".0Z" : text;
    }

    /** Takes a time with no zone as UTC, and a bare date as its midnight, since registries send both. */
    public static Instant parse(String text) {
        try {
            TemporalAccessor parsed = text.indexOf('T') < 0
                    ? LocalDate.parse(text, DateTimeFormatter.ISO_DATE).atStartOfDay()
                    : DateTimeFormatter.ISO_DATE_TIME.parse(text);
            LocalDateTime local = LocalDateTime.from(parsed);
            if (local.getYear() < 1 || local.getYear() > 9999) {
                throw new XmlException("the year of '" + text + "' is out of range");
            }
            boolean zoned = parsed.isSupported(ChronoField.OFFSET_SECONDS);
            return local.toInstant(zoned ? ZoneOffset.from(parsed) : ZoneOffset.UTC)
                    .truncatedTo(ChronoUnit.MILLIS);
        } catch (DateTimeException e) {
            throw new XmlException("'" + text + "' is not a date and time", e);
        }
    }
}
