package org.launchgate.admin;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.launchgate.core.Core;
import org.launchgate.core.Running;
import org.launchgate.lordn.LordnStatus;
import org.launchgate.names.Words;
import org.launchgate.store.StoreException;

/** LORDN metrics for each zone and kind. A reload may change the zones, so the series are set before each scrape. */
final class LordnGauges {
    private final Running running;
    private final MultiGauge unreported;
    private final MultiGauge heldBack;
    private final MultiGauge warnings;
    private final MultiGauge timeLeft;

    LordnGauges(Running running) {
        this.running = running;
        unreported = MultiGauge.builder("launchgate.lordn.unreported").register(running.metrics());
        heldBack = MultiGauge.builder("launchgate.lordn.held.back").register(running.metrics());
        warnings = MultiGauge.builder("launchgate.lordn.warnings").register(running.metrics());
        timeLeft = MultiGauge.builder("launchgate.lordn.deadline")
                .baseUnit("seconds")
                .register(running.metrics());
    }

    synchronized void refresh() {
        Core core = running.core();
        List<LordnStatus> streams;
        try {
            streams = core.lordn().recentStatus();
        } catch (StoreException e) {
            // No series is better than a stale one, and the other metrics matter most now.
            streams = List.of();
        }
        set(unreported, streams, LordnStatus::unreported);
        set(heldBack, streams, LordnStatus::heldBack);
        set(warnings, streams, status -> status.warnings().size());
        set(
                timeLeft,
                streams.stream().filter(status -> status.deadline() != null).toList(),
                status -> Duration.between(core.now(), requireNonNull(status.deadline()))
                        .toSeconds());
    }

    private static void set(MultiGauge gauge, List<LordnStatus> streams, ToDoubleFunction<LordnStatus> value) {
        gauge.register(
                streams.stream()
                        .<MultiGauge.Row<?>>map(status -> MultiGauge.Row.of(
                                Tags.of(
                                        "zone",
                                        status.stream().zone(),
                                        "kind",
                                        Words.of(status.stream().kind())),
                                value.applyAsDouble(status)))
                        .toList(),
                true);
    }
}
