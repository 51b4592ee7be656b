package org.launchgate.bench;

import java.io.IOException;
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
import java.util.stream.Stream;

/**
 * Fills one gateway through its own doors, measures it, gives it ten times the data, and measures it again. Measuring
 * applications makes more of them, so those rounds are short and sized by count.
 */
final class Growth {
    private static final Target TARGET = new Target.CpuAtMost(1.2);
    private static final int OPERATORS = 8;

    private final Plan plan;
    private final Site site;
    private final GatewayUnderTest gateway;
    private final Lane lane;
    private final List<String> applicationIds = new ArrayList<>();
    private final Script applications = Workload.landrush()
            .gateway()
            .onAnswer(answer -> applicationIds.addAll(Wire.values(answer, "applicationID")));
    private final Script deletes = Workload.deletes();
    private int decided;

    /** The gateway must have been started with a tenth of the plan's DNL. */
    Growth(Plan plan, Site site, GatewayUnderTest gateway, Lane lane) {
        this.plan = plan;
        this.site = site;
        this.gateway = gateway;
        this.lane = lane;
    }

    void run() throws IOException, InterruptedException, ExecutionException {
        Map<String, List<Sample>> small = measureAt(1);
        site.writeDnl(plan.dnlLabels());
        gateway.post("/api/reload", "{}");
        Map<String, List<Sample>> large = measureAt(10);

        Table.heading("Ten times the data");
        small.forEach((name, before) -> {
            Table.row(name, "1x", before, "");
            Table.row("", "10x", large.get(name), Table.verdict(TARGET, large.get(name), before));
        });
    }

    private Map<String, List<Sample>> measureAt(int scale)
            throws IOException, InterruptedException, ExecutionException {
        int labels = plan.dnlLabels() / 10 * scale;
        int held = plan.applications() / 5 * scale;
        lane.forCount(applications, (long) plan.applications() * scale - applications.sent());
        lane.forCount(deletes, held - deletes.sent());
        decideUpTo(held);
        Table.line(
                "%dx: %,d DNL labels, %,d applications, %,d held names, %,d poll messages",
                scale, labels, applications.sent(), deletes.sent(), decided);

        var reads = new LinkedHashMap<String, Script>();
        reads.put("claims", Workload.claims(labels).gateway());
        reads.put("check", Workload.check().gateway());
        reads.put("info", Workload.info(plan.seenNames()).gateway());
        reads.put("poll", Workload.poll());
        for (Script script : reads.values()) {
            lane.forCount(script, plan.seenNames());
            lane.warmUp(script, plan.longestWarmUp().dividedBy(2));
        }
        var samples = new LinkedHashMap<String, List<Sample>>();
        gateway.profile("growth-" + scale + "x", () -> {
            reads.forEach((name, script) -> samples.put(
                    name, rounds(() -> lane.forTime(script, plan.round().dividedBy(2)))));
            samples.put(
                    "landrush",
                    rounds(() -> lane.forCount(applications, Math.max(Plan.SESSIONS, plan.applications() / 10))));
        });
        return samples;
    }

    private List<Sample> rounds(Supplier<Sample> round) {
        return Stream.generate(round).limit(plan.rounds()).toList();
    }

    /** Each decision queues one poll message. */
    private void decideUpTo(int total) throws InterruptedException, ExecutionException {
        List<Callable<Void>> decisions = applicationIds.subList(decided, total).stream()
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
        decided = total;
    }
}
