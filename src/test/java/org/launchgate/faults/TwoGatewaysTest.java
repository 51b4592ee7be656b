package org.launchgate.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.client.EppReply;
import org.launchgate.names.DomainName;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.sandbox.tmch.SandboxTmdb;
import org.launchgate.testing.Await;
import org.launchgate.testing.GatewayProcess;
import org.launchgate.testing.Postgres;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;
import org.launchgate.testing.Tmdbs;

/** Two gateway processes on one PostgreSQL database. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoGatewaysTest {
    private static final int ROUNDS = 8;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool();
    private static Rig rig;
    private static SandboxTmdb tmdb;
    private static GatewayProcess east;
    private static GatewayProcess west;
    private static Registrar alphaInEast;
    private static Registrar betaInWest;

    @BeforeAll
    static void startBothAtOnceOnAnEmptyDatabase(@TempDir Path folder) {
        rig = new Rig(folder)
                .set("store", Postgres.yaml(Postgres.emptyDatabase()))
                .set("backend.timeout", "PT10S");
        tmdb = Tmdbs.serve(rig, "first");
        east = new GatewayProcess(rig);
        west = new GatewayProcess(rig);
        alphaInEast = east.login("alpha");
        betaInWest = west.login("beta");
    }

    @AfterAll
    static void stop() {
        THREADS.shutdownNow();
        east.close();
        west.close();
        tmdb.close();
        rig.close();
    }

    @Test
    void racingCreatesHaveOneWinner() {
        for (int round = 0; round < ROUNDS; round++) {
            String vetted = Commands.create("race" + round + ".vetted", LaunchXml.create("custom/vetting"));
            assertThat(race(
                            () -> alphaInEast.send(vetted).code(),
                            () -> betaInWest.send(vetted).code()))
                    .containsExactlyInAnyOrder(1001, 2302);
        }
    }

    /** The registry would take both, so only the gateways' lock stands between them. */
    @Test
    void racingVariantsHaveOneWinner() {
        for (int round = 0; round < ROUNDS; round++) {
            String one = Commands.create("oak" + round + ".idn");
            String other = Commands.create(DomainName.of("öak" + round + ".idn").ascii());
            assertThat(race(
                            () -> alphaInEast.send(one).code(),
                            () -> betaInWest.send(other).code()))
                    .containsExactlyInAnyOrder(1000, 2306);
        }
    }

    @Test
    void racingDecisionsHaveOneWinnerThatIsCreatedOnce() {
        for (int round = 0; round < ROUNDS; round++) {
            String name = "contest" + round + ".rush";
            String alphas = alphaInEast.apply(name, "landrush");
            String betas = betaInWest.apply(name, "landrush");
            List<Integer> answers = race(() -> west.decide(alphas, "allocated"), () -> east.decide(betas, "allocated"));
            assertThat(answers).containsExactlyInAnyOrder(202, 409);
            awaitNoWork();
            assertThat(rig.registry.received("create", name)).hasSize(1);
            assertThat(rig.registry.domain(name).orElseThrow().sponsor())
                    .isEqualTo(answers.get(0) == 202 ? "alpha" : "beta");
        }
    }

    @Test
    void bothShowOnePollQueueAndEachMessageIsAcknowledgedOnce() {
        try (Registrar inEast = east.login("gamma");
                Registrar inWest = west.login("gamma")) {
            for (int round = 0; round < ROUNDS; round++) {
                (round % 2 == 0 ? east : west).decide(inEast.apply("poll" + round + ".rush", "landrush"), "rejected");
            }
            for (int left = ROUNDS; left > 0; left--) {
                EppReply message = inWest.expect(1301, Commands.poll());
                String id = message.text("epp:msgQ/@id");
                assertThat(message.text("epp:msgQ/@count")).isEqualTo(Integer.toString(left));
                assertThat(inEast.expect(1301, Commands.poll()).text("epp:msgQ/@id"))
                        .isEqualTo(id);
                assertThat(race(
                                () -> inEast.send(Commands.ack(id)).code(),
                                () -> inWest.send(Commands.ack(id)).code()))
                        .containsExactlyInAnyOrder(1000, 2303);
            }
            inEast.expect(1300, Commands.poll());
        }
    }

    @Test
    void eachPurgeIsSentOnce() {
        List<String> names =
                IntStream.range(0, 20).mapToObj(i -> "old" + i + ".open").toList();
        for (String name : names) {
            rig.registry.addDomain(name, "alpha");
            alphaInEast.expect(1001, Commands.delete(name));
        }
        alphaInEast.drain();
        advance(Duration.ofDays(36));
        Await.until("all are purged", () -> west.list("/api/redemptions").isEmpty());
        assertThat(names)
                .allSatisfy(name ->
                        assertThat(rig.registry.received("delete", name)).hasSize(1));
        assertThat(alphaInEast.drain())
                .extracting(message -> message.text("domain:name"))
                .containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void eachLordnRowIsUploadedOnce() {
        List<String> roids = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            String label = "mark" + round;
            (round % 2 == 0 ? alphaInEast : betaInWest)
                    .expect(
                            1000,
                            Commands.create(label + ".first", LaunchXml.create("sunrise", rig.signedMark(label))));
            roids.add(rig.registry.domain(label + ".first").orElseThrow().roid());
        }
        Await.until("all are reported", () -> {
            advance(Duration.ofMinutes(10));
            return east.list("/api/lordn-files").stream()
                            .mapToInt(TwoGatewaysTest::acceptedRows)
                            .sum()
                    >= roids.size();
        });
        assertThat(Tmdbs.reported(tmdb)).containsExactlyInAnyOrderElementsOf(roids);
    }

    /** Only the east has a session of gamma, so it is the east that dies with the name's lock and the reply. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aDeadGatewaysWorkIsTakenOver() {
        Await.until("gamma has left the west", () -> rig.registry.openConnections() == 2);
        Registrar gamma = east.login("gamma");
        String id = gamma.apply("orphan.rush", "landrush");
        rig.registry.once("create", "orphan.rush", new Fault.HoldAfter(east::kill));
        assertThat(west.decide(id, "allocated")).isEqualTo(202);
        Await.until("the east is dead", () -> !east.alive());
        assertThat(west.list("/api/work"))
                .extracting(work -> work.get("stage").asText())
                .containsExactly("sent");

        gamma = west.login("gamma");
        awaitNoWork();
        assertThat(gamma.drain())
                .extracting(message -> message.text("launch:status/@s"))
                .containsExactly("allocated");
        assertThat(rig.registry.received("create", "orphan.rush")).hasSize(1);
    }

    private static int acceptedRows(JsonNode upload) {
        return upload.get("state").asText().equals("accepted")
                ? upload.get("rows").asInt()
                : 0;
    }

    private static void awaitNoWork() {
        Await.until("the outbox is empty", () -> west.list("/api/work").isEmpty());
    }

    private static void advance(Duration by) {
        rig.clock.advance(by);
        east.moveClock(rig.clock.instant());
        west.moveClock(rig.clock.instant());
    }

    private static List<Integer> race(Supplier<Integer> one, Supplier<Integer> other) {
        CompletableFuture<Integer> first = CompletableFuture.supplyAsync(one, THREADS);
        int second = other.get();
        return List.of(first.join(), second);
    }
}
