package org.launchgate.grace;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.launchgate.client.EppClient;
import org.launchgate.client.WireFrames;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.sandbox.registry.RegistryDomain;
import org.launchgate.sandbox.registry.RegistryRequest;

/** Every mishap at every command that the gateway sends. Step 0 is the info with which each operation starts. */
class RecoveryTest extends GraceCase {
    enum Operation {
        HOLD,
        RESTORE,
        PURGE,
        RENEW,
        ADD_PERIOD_DELETE
    }

    enum Domain {
        PLAIN(1),
        LOCKED(2, LOCK),
        ALREADY_HELD(0, HOLD);

        /** How many it takes to set or lift the hold. */
        final int updates;

        final String status;

        Domain(int updates) {
            this(updates, "clientTransferProhibited");
        }

        Domain(int updates, String status) {
            this.updates = updates;
            this.status = status;
        }
    }

    enum Mishap {
        LOST_COMMAND,
        LOST_REPLY,
        /** The connection breaks, and the registry carries the command out afterwards. */
        LATE_COMMAND,
        REFUSAL,
        FAILURE,
        /** The gateway stops after the registry has acted and before it has answered. */
        RESTART
    }

    private int directPort;

    @Override
    void configure() {
        directPort = registry.serveTcp();
    }

    Stream<Arguments> mishaps() {
        List<Arguments> all = new ArrayList<>();
        for (Operation operation : Operation.values()) {
            for (Domain domain : Domain.values()) {
                for (int step = 0; step <= changes(operation, domain); step++) {
                    for (Mishap mishap : Mishap.values()) {
                        all.add(Arguments.of(operation, domain, step, mishap));
                    }
                }
            }
        }
        return all.stream();
    }

    @ParameterizedTest(name = "{0} of a {1} domain, step {2}: {3}")
    @MethodSource("mishaps")
    void itHappensOnceOrNotAtAll(Operation operation, Domain domain, int step, Mishap mishap) throws Exception {
        prepare(operation, domain);
        RegistryDomain before = atRegistry();
        int journalBefore = journalLines();

        strike(operation, step, mishap);
        outwaitRetries();
        boolean parks = mishap == Mishap.REFUSAL
                && step > 0
                && (operation == Operation.RESTORE || operation == Operation.PURGE);
        if (parks) {
            assertThat(work("state")).containsExactly("parked");
            assertThat(atRegistry().statusValues()).contains(HOLD);
            operator("retry");
        }
        assertThat(work("note")).isEmpty();

        if (!goesThrough(operation, step, mishap)) {
            assertThat(atRegistry()).isEqualTo(before);
            assertThat(ledger()).isEmpty();
            assertThat(redemptions()).hasSize(operation == Operation.RESTORE ? 1 : 0);
            journalBefore = journalLines();
            alpha.expect(operation == Operation.HOLD ? 1001 : 1000, command(operation));
        }
        assertThat(journalLines() - journalBefore).isEqualTo(changes(operation, domain));
        assertDone(operation, domain);
    }

    private static int changes(Operation operation, Domain domain) {
        return operation == Operation.HOLD || operation == Operation.RESTORE ? domain.updates : 1;
    }

    /** Whether the gateway and the registry finish it with no second command from the registrar. */
    private static boolean goesThrough(Operation operation, int step, Mishap mishap) {
        boolean turnedDown = mishap == Mishap.REFUSAL || mishap == Mishap.FAILURE;
        return switch (operation) {
            case PURGE -> true;
            case RESTORE -> step > 0;
            case HOLD -> step > 0 && !turnedDown;
            case RENEW, ADD_PERIOD_DELETE -> step > 0 && !turnedDown && mishap != Mishap.LOST_COMMAND;
        };
    }

    private void prepare(Operation operation, Domain domain) {
        int age = operation == Operation.ADD_PERIOD_DELETE ? 1 : 400;
        registry.putDomain(
                registry.addDomain(name, "alpha", now().minus(days(age)), 8).withStatuses(domain.status));
        if (operation == Operation.RESTORE || operation == Operation.PURGE) {
            alpha.expect(1001, Commands.delete(name));
        }
        if (operation == Operation.RESTORE) {
            alpha.expect(1000, request());
        }
    }

    private String command(Operation operation) {
        return switch (operation) {
            case HOLD, ADD_PERIOD_DELETE, PURGE -> Commands.delete(name);
            case RESTORE -> report();
            case RENEW -> renew(2);
        };
    }

    private void strike(Operation operation, int step, Mishap mishap) throws Exception {
        AtomicInteger steps = new AtomicInteger();
        CountDownLatch stopped = new CountDownLatch(1);
        Fault fault =
                switch (mishap) {
                    case LOST_COMMAND, LATE_COMMAND -> Fault.hangUp();
                    case LOST_REPLY -> Fault.doAndHangUp();
                    case REFUSAL -> Fault.refuse(2308);
                    case FAILURE -> Fault.refuse(2400);
                    case RESTART -> Fault.holdAfter(stopped);
                };
        CompletableFuture<RegistryRequest> struck =
                registry.onNext(request -> request.name().equals(name) && steps.getAndIncrement() == step, fault);

        if (operation == Operation.PURGE) {
            rig.clock.advance(days(35));
            rig.gateway().wake();
        } else if (mishap == Mishap.RESTART) {
            alpha.raw().write(WireFrames.wrap(command(operation)));
        } else {
            alpha.expect(fault instanceof Fault.Refuse refusal ? refusal.code() : 2500, command(operation));
        }
        RegistryRequest request = struck.get(30, TimeUnit.SECONDS);

        if (mishap == Mishap.RESTART) {
            rig.stop();
            stopped.countDown();
            rig.start();
        }
        rig.catchUp();
        logInAgain();
        if (mishap == Mishap.LATE_COMMAND && step > 0) {
            rig.advance(Duration.ofSeconds(20).minus(MOMENT));
            beta.expect(2304, Commands.transfer(name, "request"));
            deliverLate(request);
        }
    }

    /** The registry refuses a change that has been made already, so this also shows that nothing was sent again. */
    private void deliverLate(RegistryRequest request) {
        try (EppClient direct = EppClient.connect("127.0.0.1", directPort, null, Duration.ofSeconds(30))) {
            direct.send(Commands.login("alpha", List.of()));
            assertThat(direct.send(request.bytes()).code()).isEqualTo(1000);
        }
    }

    private void assertDone(Operation operation, Domain domain) {
        switch (operation) {
            case HOLD -> {
                assertThat(atRegistry().statusValues()).containsOnly(HOLD, domain.status);
                assertThat(shownStatuses()).containsExactly(domain.status, "pendingDelete");
                restore();
                assertThat(atRegistry().statusValues()).containsExactly(domain.status);
            }
            case RESTORE -> {
                assertThat(atRegistry().statusValues()).containsExactly(domain.status);
                assertThat(ledger()).containsExactly("restore");
            }
            case PURGE -> {
                assertThat(registry.domain(name)).isEmpty();
                assertThat(announcements()).hasSize(1);
            }
            case RENEW -> assertThat(alpha.grace(name)).containsExactly("renewPeriod");
            case ADD_PERIOD_DELETE -> {
                assertThat(registry.domain(name)).isEmpty();
                assertThat(ledger()).containsExactly("addCredit 8");
            }
        }
        assertThat(redemptions()).isEmpty();
    }

    private int journalLines() {
        return (int) registry.journal().stream()
                .filter(line -> line.name().equals(name))
                .count();
    }
}
