package org.launchgate.admin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.launchgate.admin.ZoneItem;
import org.launchgate.config.Phase;

/** Where the timeline's picture puts things. */
class TimeAxisTest {
    private static final Instant NOW = Instant.parse("2030-01-20T00:00:00Z");

    private static double number(String percent) {
        return Double.parseDouble(percent.replace("%", ""));
    }

    @ParameterizedTest
    @CsvSource({
        ",",
        "2030-01-01T00:00:00Z,2030-03-01T00:00:00Z",
        "2030-01-20T00:00:00Z,2030-01-20T00:00:01Z",
        ",2029-01-01T00:00:00Z",
        "2031-01-01T00:00:00Z,",
        "1970-01-01T00:00:00Z,9999-12-31T00:00:00Z"
    })
    void theNowMarkCrossesExactlyTheActiveBars(Instant start, Instant end) {
        ZoneItem.PhaseItem phase = new ZoneItem.PhaseItem(
                "p",
                "open",
                null,
                Phase.Mode.REGISTRATION,
                List.of(),
                false,
                start,
                end,
                ZoneItem.State.ACTIVE,
                Map.of());
        TimeAxis axis = TimeAxis.of(new ZoneItem("z", "gateway", List.of(phase), Map.of(), 0), NOW);
        double left = number(axis.x(phase));
        double right = left + number(axis.width(phase));
        double now = number(axis.x(NOW));

        assertThat(List.of(left, right, now)).allMatch(x -> x >= 0 && x <= 100.01);
        assertThat(left <= now && now < right)
                .isEqualTo((start == null || !start.isAfter(NOW)) && (end == null || end.isAfter(NOW)));
        assertThat(axis.ticks())
                .hasSizeLessThan(6)
                .extracting(TimeAxis.Tick::label)
                .doesNotHaveDuplicates();
    }
}
