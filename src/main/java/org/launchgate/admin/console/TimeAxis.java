package org.launchgate.admin.console;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.launchgate.admin.ZoneItem;

/** Places a zone's phases and the present on one line. Positions are percentages, so the picture fits any width. */
public record TimeAxis(Instant from, Instant to) {
    private static final int MOST_TICKS = 5;
    private static final double THINNEST_BAR = 0.8;
    private static final List<Period> STEPS = Stream.of(
                    "P1D", "P2D", "P7D", "P14D", "P1M", "P2M", "P3M", "P6M", "P1Y", "P2Y", "P5Y")
            .map(Period::parse)
            .toList();

    public record Tick(String x, String label) {}

    public static TimeAxis of(ZoneItem zone, Instant now) {
        List<Instant> times = Stream.concat(
                        Stream.of(now), zone.phases().stream().flatMap(phase -> Stream.of(phase.start(), phase.end())))
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        Instant first = times.get(0);
        Instant last = times.get(times.size() - 1);
        // The margins give phases without a start or an end room to run off the edge.
        Duration margin = first.equals(last)
                ? Duration.ofDays(30)
                : Duration.between(first, last).dividedBy(16);
        return new TimeAxis(first.minus(margin), last.plus(margin.multipliedBy(2)));
    }

    public String x(Instant time) {
        return percent(position(time));
    }

    public String x(ZoneItem.PhaseItem phase) {
        return x(requireNonNullElse(phase.start(), from));
    }

    public String width(ZoneItem.PhaseItem phase) {
        double width =
                position(requireNonNullElse(phase.end(), to)) - position(requireNonNullElse(phase.start(), from));
        return percent(Math.max(width, THINNEST_BAR));
    }

    /** At the finest step that gives few enough; none for an axis of decades. */
    public List<Tick> ticks() {
        LocalDate day = LocalDate.ofInstant(from, ZoneOffset.UTC);
        for (Period step : STEPS) {
            LocalDate origin = step.getDays() > 0 ? day : day.withDayOfYear(1);
            DateTimeFormatter label = DateTimeFormatter.ofPattern(
                            step.getDays() > 0 ? "d MMM" : step.getYears() > 0 ? "uuuu" : "MMM uuuu", Locale.ENGLISH)
                    .withZone(ZoneOffset.UTC);
            List<Tick> ticks = Stream.iterate(origin, date -> date.plus(step))
                    .map(date -> date.atStartOfDay(ZoneOffset.UTC).toInstant())
                    .takeWhile(time -> position(time) < 93)
                    .filter(time -> position(time) > 5)
                    .limit(MOST_TICKS + 1)
                    .map(time -> new Tick(x(time), label.format(time)))
                    .toList();
            if (ticks.size() <= MOST_TICKS) {
                return ticks;
            }
        }
        return List.of();
    }

    private double position(Instant time) {
        return 100.0
                * Duration.between(from, time).toMillis()
                / Math.max(1, Duration.between(from, to).toMillis());
    }

    private static String percent(double value) {
        return String.format(Locale.ROOT, "%.2f%%", value);
    }
}
