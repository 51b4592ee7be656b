package org.launchgate.grace;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.statistics.Statistics;
import org.assertj.core.util.Files;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainEdit;
import org.launchgate.sandbox.RgpXml;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

/** Random commands and clock moves, against figure 1 of RFC 3915 counted in whole days. */
class StateDiagramTest {
    private static Rig rig;
    private static Registrar alpha;
    private static Registrar beta;
    private static int names;

    enum Move {
        CREATE,
        DELETE,
        REQUEST,
        REPORT,
        UPDATE,
        STRANGERS_REQUEST,
        WAIT_A_DAY,
        WAIT_THREE_DAYS
    }

    enum State {
        FREE,
        OK,
        REDEMPTION,
        PENDING_RESTORE,
        PENDING_DELETE
    }

    /** Each count is the days left of one period. */
    private static final class Model {
        State state = State.FREE;
        int add;
        int redemption;
        int purge;
        int report;
        int correction;

        int answer(Move move) {
            if (move == Move.CREATE) {
                return state == State.FREE ? create() : 2302;
            }
            if (state == State.FREE) {
                return 2303;
            }
            return switch (move) {
                case DELETE -> state == State.OK ? delete() : 2304;
                case REQUEST -> state == State.REDEMPTION ? request() : 2304;
                case REPORT ->
                    state == State.PENDING_RESTORE ? restore() : state == State.OK && correction > 0 ? 1000 : 2304;
                case UPDATE -> state == State.OK ? 1000 : 2304;
                default -> 2201;
            };
        }

        private int create() {
            state = State.OK;
            add = 1;
            correction = 0;
            return 1000;
        }

        private int delete() {
            state = add > 0 ? State.FREE : State.REDEMPTION;
            redemption = 5;
            purge = 7;
            return add > 0 ? 1000 : 1001;
        }

        private int request() {
            state = State.PENDING_RESTORE;
            report = 4;
            return 1000;
        }

        private int restore() {
            state = State.OK;
            correction = 4;
            return 1000;
        }

        void pass(int days) {
            add -= days;
            redemption -= days;
            purge -= days;
            report -= days;
            correction -= days;
            if (state == State.PENDING_RESTORE && report <= 0) {
                state = State.REDEMPTION;
            }
            if (state == State.REDEMPTION && redemption <= 0) {
                state = State.PENDING_DELETE;
            }
            if (state == State.PENDING_DELETE && purge <= 0) {
                state = State.FREE;
            }
        }

        List<String> grace() {
            return switch (state) {
                case FREE -> List.of();
                case OK -> add > 0 ? List.of("addPeriod") : List.of();
                case REDEMPTION -> List.of("redemptionPeriod");
                case PENDING_RESTORE -> List.of("pendingRestore");
                case PENDING_DELETE -> List.of("pendingDelete");
            };
        }
    }

    @BeforeContainer
    static void start() {
        rig = new Rig(Files.newTemporaryFolder().toPath())
                .set("zones.open.grace", "{add: P1D, redemption: P5D, restoreReport: P4D, pendingDelete: P2D}")
                .start();
        alpha = rig.login("alpha");
        beta = rig.login("beta");
    }

    @AfterContainer
    static void stop() {
        rig.close();
        Files.delete(rig.folder.toFile());
    }

    @Provide
    Arbitrary<List<Move>> histories() {
        return Arbitraries.frequencyOf(
                        Tuple.of(3, Arbitraries.of(Move.class)),
                        Tuple.of(1, Arbitraries.of(Move.CREATE, Move.DELETE, Move.WAIT_THREE_DAYS)))
                .list()
                .ofSize(60);
    }

    @Property(tries = 10, seed = "3915", shrinking = ShrinkingMode.OFF)
    void theGatewayFollowsTheDiagram(@ForAll("histories") List<Move> history) {
        String name = "model" + ++names + ".open";
        Model model = new Model();
        for (Move move : history) {
            if (move == Move.WAIT_A_DAY || move == Move.WAIT_THREE_DAYS) {
                int days = move == Move.WAIT_A_DAY ? 1 : 3;
                model.pass(days);
                rig.advance(Duration.ofDays(days));
            } else {
                (move == Move.STRANGERS_REQUEST ? beta : alpha).expect(model.answer(move), frame(move, name));
            }
            boolean free = model.state == State.FREE;
            boolean alive = model.state == State.OK;
            EppReply info = alpha.expect(free ? 2303 : 1000, Commands.info(name));
            assertThat(info.texts("rgp:rgpStatus/@s")).isEqualTo(model.grace());
            if (!free) {
                assertThat(info.texts("domain:status/@s")).containsExactly(alive ? "ok" : "pendingDelete");
                assertThat(rig.registry.domain(name).orElseThrow().statusValues())
                        .isEqualTo(alive ? List.of() : List.of("clientHold"));
            }
            Statistics.collect(model.state);
        }
        Statistics.coverage(seen ->
                Stream.of(State.values()).forEach(state -> seen.check(state).count(count -> count >= 5)));
    }

    private static String frame(Move move, String name) {
        return switch (move) {
            case CREATE -> Commands.create(name);
            case DELETE -> Commands.delete(name);
            case REPORT -> Commands.update(name, RgpXml.restoreReport(Rig.START, Rig.START, "Registrant error"));
            case UPDATE -> Commands.update(new DomainEdit(name).password("Another-auth-8"));
            default -> Commands.update(name, RgpXml.restoreRequest());
        };
    }
}
