package org.launchgate.bench;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;

/** What one or more rounds through one proxy took. */
final class Sample {
    private final long[] sortedLatencies;
    private final Duration elapsed;
    private final Duration cpu;
    private final Duration compilerCpu;

    Sample(long[] latencies, Duration elapsed, Duration cpu, Duration compilerCpu) {
        sortedLatencies = LongStream.of(latencies).sorted().toArray();
        this.elapsed = elapsed;
        this.cpu = cpu;
        this.compilerCpu = compilerCpu;
    }

    static Sample sum(List<Sample> rounds) {
        return new Sample(
                rounds.stream()
                        .flatMapToLong(round -> LongStream.of(round.sortedLatencies))
                        .toArray(),
                total(rounds, round -> round.elapsed),
                total(rounds, round -> round.cpu),
                total(rounds, round -> round.compilerCpu));
    }

    double perSecond() {
        return sortedLatencies.length * 1e9 / elapsed.toNanos();
    }

    double cpuMicros() {
        return cpu.toNanos() / 1e3 / sortedLatencies.length;
    }

    double latencyMillis(int percentile) {
        return sortedLatencies[(int) Math.ceil(sortedLatencies.length * percentile / 100.0) - 1] / 1e6;
    }

    double compilerShare() {
        return cpu.isZero() ? 0 : (double) compilerCpu.toNanos() / cpu.toNanos();
    }

    private static Duration total(List<Sample> rounds, Function<Sample, Duration> part) {
        return rounds.stream().map(part).reduce(Duration.ZERO, Duration::plus);
    }
}
