package org.launchgate.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.launchgate.sandbox.tmch.SandboxTmdb;
import org.launchgate.testing.GatewayProcess;
import org.launchgate.testing.Postgres;
import org.launchgate.testing.Rig;
import org.launchgate.testing.Tmdbs;

/** All that outlives a gateway: the registry, the TMDB, the store, the clock and the record of the run. */
final class Scene implements AutoCloseable {
    static final List<String> REPORTING_ZONES = List.of("dawn", "first", "claims");

    /** Redemption and pending delete, as configured below. */
    static final Duration UNTIL_PURGE = Duration.ofDays(3);

    final Rig rig;
    final SandboxTmdb tmdb;
    final History history = new History();
    final Queue<String> undecided = new ConcurrentLinkedQueue<>();

    private final Map<String, Integer> numbers = new ConcurrentHashMap<>();
    private final int listedLabels;

    Scene(Path folder, int kills, boolean postgres) {
        rig = new Rig(folder);
        listedLabels = 100 + 20 * kills;
        for (int label = 0; label < listedLabels; label++) {
            rig.clearinghouse.list("listed" + label, Rig.START.minus(Duration.ofDays(30)));
        }
        rig.clearinghouse.writeTo(folder);
        rig.set("backend.timeout", "PT5S")
                .set("zones.dawn.phases", "[{id: sunrise, phase: sunrise, mode: application, marks: [signedMark]}]")
                // A renewal outlasts the run, so each one before a delete is owed exactly one credit.
                .set(
                        "zones.open.grace",
                        "{add: P1D, renew: P3000D, redemption: P2D, restoreReport: P2D, pendingDelete: P1D}");
        if (postgres) {
            rig.set("store", Postgres.yaml(Postgres.emptyDatabase()));
        }
        tmdb = Tmdbs.serve(rig, REPORTING_ZONES.toArray(String[]::new));
    }

    Instant now() {
        return rig.clock.instant();
    }

    int next(String series) {
        return numbers.merge(series, 1, Integer::sum);
    }

    String listedLabel() {
        return "listed" + next("claims") % listedLabels;
    }

    void advance(GatewayProcess gateway, Duration by) {
        rig.clock.advance(by);
        gateway.moveClock(now());
    }

    /** Removes the native libraries that a killed gateway had unpacked. */
    void sweep() throws IOException {
        try (Stream<Path> files = Files.list(rig.folder.resolve("tmp"))) {
            files.forEach(file -> file.toFile().delete());
        }
    }

    @Override
    public void close() {
        tmdb.close();
        rig.close();
    }
}
