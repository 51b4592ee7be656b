package org.launchgate.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.sandbox.registry.SampleData;
import org.launchgate.testing.Await;
import org.launchgate.testing.GatewayProcess;

/** Mixed traffic through a gateway that is killed again and again, before a registry that misbehaves. */
final class FaultRun implements AutoCloseable {
    /**
     * @param quiet once all work is done, with names still in redemption
     * @param last once every deadline has passed too
     */
    record Result(History history, Snapshot quiet, Snapshot last) {
        List<String> findings() {
            return Stream.of(
                            Audit.of(history, quiet).stream(),
                            Audit.of(history, last).stream(),
                            last.redemptions().stream()
                                    .map(held ->
                                            "never purged: " + held.get("name").asText()))
                    .flatMap(lines -> lines)
                    .distinct()
                    .toList();
        }
    }

    private final Scene scene;
    private final Random random;
    private final List<Customer> customers;
    private final Operator operator;
    private final Mischief mischief;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ReadWriteLock clockStill = new ReentrantReadWriteLock();

    FaultRun(Scene scene, long seed) {
        this.scene = scene;
        random = new Random(seed);
        customers = SampleData.REGISTRARS.stream()
                .map(registrar -> new Customer(registrar, scene, random.nextLong()))
                .toList();
        operator = new Operator(scene, random.nextLong());
        mischief = new Mischief(random.nextLong(), scene.history);
    }

    /** With nothing going wrong, makes rows of every kind. */
    void open(GatewayProcess gateway) {
        meet(gateway);
        customers.forEach(Customer::tour);
        operator.decide(gateway, scene.undecided.remove(), "allocated");
        finishWork(gateway);
    }

    /** Sends traffic until the gateway is killed; then some hours pass. */
    void live(GatewayProcess gateway) {
        meet(gateway);
        scene.rig.registry.faults(mischief);
        Semaphore acts = new Semaphore(0);
        List<CompletableFuture<Void>> traffic = new ArrayList<>();
        customers.forEach(customer -> traffic.add(repeat(gateway, () -> {
            customer.act();
            acts.release();
        })));
        traffic.add(repeat(gateway, () -> {
            operator.act(gateway);
            Await.pause(Duration.ofMillis(100));
        }));
        // One life in ten ends during the recovery from the last.
        if (random.nextInt(10) > 0) {
            await(acts, random.nextInt(30));
            moveClock(gateway, Duration.ofHours(1 + random.nextInt(12)));
            await(acts, random.nextInt(30));
        }
        if (random.nextBoolean()) {
            mischief.ambush(gateway::kill);
            Await.until("a change reaches the registry", () -> !gateway.alive());
        } else {
            Await.pause(Duration.ofMillis(random.nextInt(200)));
            assertThat(gateway.alive())
                    .as("the gateway lives until it is killed")
                    .isTrue();
            gateway.kill();
        }
        scene.history.count("kills");
        traffic.forEach(CompletableFuture::join);
        mischief.ambush(null);
        Await.until("the registry is idle", () -> scene.rig.registry.openConnections() == 0 && !mischief.busy());
        scene.rig.clock.advance(Duration.ofHours(1 + random.nextInt(12)));
    }

    /** With nothing going wrong any more, lets the gateway finish. */
    Result settle(GatewayProcess gateway) {
        scene.rig.registry.faults(request -> Fault.none());
        meet(gateway);
        customers.forEach(Customer::logIn);
        finishWork(gateway);
        finishReports(gateway);
        customers.forEach(Customer::deleteAnOldName);
        Snapshot quiet = snapshot(gateway);
        scene.advance(gateway, Duration.ofDays(10));
        Await.reaches(() -> operator.retryParked(gateway).isEmpty()
                && gateway.list("/api/redemptions").isEmpty());
        return new Result(scene.history, quiet, snapshot(gateway));
    }

    private void meet(GatewayProcess gateway) {
        gateway.started();
        customers.forEach(customer -> customer.turnTo(gateway));
    }

    private CompletableFuture<Void> repeat(GatewayProcess gateway, Runnable act) {
        return CompletableFuture.runAsync(
                () -> {
                    while (gateway.alive()) {
                        clockStill.readLock().lock();
                        try {
                            act.run();
                        } catch (UncheckedIOException e) {
                            scene.history.count("operator's requests cut off");
                        } finally {
                            clockStill.readLock().unlock();
                        }
                    }
                },
                threads);
    }

    /** Not while a create may be on its way: no real one takes hours to arrive, and its date says whose it is. */
    private void moveClock(GatewayProcess gateway, Duration by) {
        clockStill.writeLock().lock();
        try {
            if (Snapshot.where(gateway.list("/api/work"), "kind", "allocate").isEmpty() && !mischief.busy()) {
                scene.advance(gateway, by);
                scene.history.count("clock moves under traffic");
            }
        } finally {
            clockStill.writeLock().unlock();
        }
    }

    private void finishWork(GatewayProcess gateway) {
        Await.reaches(() -> operator.retryParked(gateway).isEmpty());
    }

    private void finishReports(GatewayProcess gateway) {
        scene.advance(gateway, Duration.ofHours(4));
        Await.reaches(() -> {
            scene.advance(gateway, Duration.ofMinutes(20));
            return Stream.of("dawn/sunrise", "first/sunrise", "claims/claims")
                    .map(stream ->
                            gateway.api("GET", "/api/lordn/" + stream, "").body())
                    .allMatch(file -> file.lines().count() == 2);
        });
    }

    private Snapshot snapshot(GatewayProcess gateway) {
        Await.reaches(() -> operator.retryParked(gateway).isEmpty()
                && gateway.list("/api/redemptions").stream()
                        .allMatch(held -> held.hasNonNull("purgeAt")
                                && Instant.parse(held.get("purgeAt").asText())
                                        .isAfter(scene.now().plus(Duration.ofMinutes(10)))));
        for (Customer customer : customers) {
            while (customer.poll()) {
                scene.history.count("poll messages read at the end");
            }
        }
        return Snapshot.take(scene, gateway);
    }

    private static void await(Semaphore acts, int count) {
        Await.until("the traffic has gone on", () -> acts.tryAcquire(count));
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
