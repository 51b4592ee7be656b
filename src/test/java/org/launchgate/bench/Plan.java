package org.launchgate.bench;

import java.time.Duration;

/**
 * How long and how large a run is.
 *
 * @param longestWarmUp for each workload, if the JIT does not settle sooner
 * @param marksPerRound signing is slow, so sunrise rounds are sized by count
 * @param applications at 1x, where there are a tenth as many held names and as many poll messages as held names
 */
record Plan(
        int rounds,
        Duration round,
        Duration longestWarmUp,
        int dnlLabels,
        int seenNames,
        int marksPerRound,
        int idleSessions,
        int applications) {

    static final int SESSIONS = 32;
    static final Plan FULL =
            new Plan(3, Duration.ofSeconds(2), Duration.ofSeconds(40), 1_000_000, 1_000, 1_000, 5_000, 20_000);
    static final Plan SMOKE = new Plan(1, Duration.ofMillis(250), Duration.ofMillis(250), 10_000, 32, 32, 100, 50);

    Plan withRound(Duration length) {
        return new Plan(rounds, length, longestWarmUp, dnlLabels, seenNames, marksPerRound, idleSessions, applications);
    }

    int warmUpMarks() {
        return 5 * marksPerRound * rounds;
    }
}
