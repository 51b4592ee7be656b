package org.launchgate.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/**
 * Fills two gateways through their own doors, one with ten times the data, and measures them in alternating rounds so
 * that a drifting machine affects both. Measuring applications makes more of them, so those rounds are sized by count.
 */
final class Growth {
    private static final Target TARGET = new Target.CpuAtMost(1.2);
    private static final int OPERATORS = 8;

    private final Plan plan;

    private final GatewayUnderTest gateway;
    private final Lane lane;
    private final List<String> applicationIds = new ArrayList<>();
    private final Script applications = Workload.landrush()
            .gateway()
            .onAnswer(answer -> applicationIds.addAll(Wire.values(answer, "applicationID")));
    private final Script deletes = Workload.deletes();
    private final int scale;
    private final Map<String, Supplier<Sample>> rounds = new LinkedHashMap<>();

    /** The gateway must have been started with {@code scale} tenths of the plan's DNL. */
    Growth(Plan plan, int scale, GatewayUnderTest gateway, Lane lane) {
        this.plan = plan;
        this.scale = scale;
        this.gateway = gateway;
        this.lane = lane;
    }

    static void compare(Growth small, Growth large) throws InterruptedException, ExecutionException {
        small.fill();
        large.fill();
        Table.heading("Ten times the data");
        for (String name : small.rounds.keySet()) {
            var before = new ArrayList<Sample>();
            var after = new ArrayList<Sample>();
            for (int round = 0; round < small.plan.rounds(); round++) {
                before.add(small.rounds.get(name).get());
                after.add(large.rounds.get(name).get());
            }
            Table.row(name, "1x", before, "");
            Table.row("", "10x", after, Table.verdict(TARGET, after, before));
        }
    }

    private void fill() throws InterruptedException, ExecutionException {
        int labels = plan.dnlLabels() / 10 * scale;
        int held = plan.applications() / 10 * scale;
        lane.forCount(applications, (long) plan.applications() * scale / 2);
        lane.forCount(deletes, held);
        decide(held);

        var reads = new LinkedHashMap<String, Script>();
        reads.put("claims", Workload.claims(labels).gateway());
        reads.put("check", Workload.check().gateway());
        reads.put("info", Workload.info(plan.seenNames()).gateway());
        reads.put("poll", Workload.poll());
        reads.forEach((name, script) -> {
            lane.forCount(script, plan.seenNames());
            lane.warmUp(script, plan.longestWarmUp().dividedBy(4));
            rounds.put(name, () -> lane.forTime(script, plan.round()));
        });
        // The other half comes last, so that the compilers have settled on this mix of commands.
        lane.forCount(applications, (long) plan.applications() * scale - applications.sent());
        rounds.put("landrush", () -> lane.forCount(applications, Math.max(Plan.SESSIONS, plan.applications() / 10)));
        Table.line(
                "%dx: %,d DNL labels, %,d applications, %,d held names and as many poll messages",
                scale, labels, applications.sent(), deletes.sent());
    }

    /** Each decision queues one poll message. */
    private void decide(int total) throws InterruptedException, ExecutionException {
        List<Callable<Void>> decisions = applicationIds.subList(0, total).stream()
                .<Callable<Void>>map(id -> () -> {
                    gateway.post("/api/applications/" + id + "/status", "{\"status\": \"pendingAllocation\"}");
                    return null;
                })
                .toList();
        ExecutorService operators = Executors.newFixedThreadPool(OPERATORS);
        try {
            for (Future<Void> decision : operators.invokeAll(decisions)) {
                decision.get();
            }
        } finally {
            operators.shutdownNow();
        }
    }
}
