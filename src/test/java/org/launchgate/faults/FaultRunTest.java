package org.launchgate.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.launchgate.sandbox.registry.RegistryChange;
import org.launchgate.sandbox.registry.RegistryDomain;
import org.launchgate.testing.GatewayProcess;
import org.launchgate.testing.Rig;

/** The short form of {@code bin/faults}, and proof that its audit can fail. */
class FaultRunTest {
    private static final int KILLS = 5;
    private static FaultRun.Result result;

    @BeforeAll
    static void run(@TempDir Path folder) {
        try (Scene scene = new Scene(folder, KILLS, false);
                FaultRun run = new FaultRun(scene, 1)) {
            for (int kill = 0; kill < KILLS; kill++) {
                try (GatewayProcess gateway = new GatewayProcess(scene.rig)) {
                    if (kill == 0) {
                        run.open(gateway);
                    }
                    run.live(gateway);
                }
            }
            try (GatewayProcess last = new GatewayProcess(scene.rig)) {
                result = run.settle(last);
            }
        }
    }

    @Test
    void nothingIsLostOrDoubled() {
        assertThat(result.history().counts).containsEntry("kills", KILLS);
        assertThat(result.findings()).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void theAuditFindsAPlantedFault(String finding, Consumer<Snapshot> plant) {
        Snapshot spoiled = result.quiet().copy();
        plant.accept(spoiled);
        assertThat(Audit.of(result.history(), spoiled)).anyMatch(line -> line.startsWith(finding + ": "));
    }

    static Stream<Arguments> theAuditFindsAPlantedFault() {
        return Stream.of(
                plant("application lost", state -> state.applications().remove(0)),
                plant("allocated twice", state -> state.applications().add(with(winner(state), "id", "another"))),
                plant(
                        "allocated, but not the winner's at the registry",
                        state -> change(state, winner(state), domain -> domain.withSponsor("other"))),
                plant("created with no winner", state -> state.applications().remove(winner(state))),
                plant(
                        "a rival was left undecided",
                        state -> state.applications().add(with(winner(state), "status", "validated"))),
                plant(
                        "allocation forgotten",
                        state -> state.applications().replaceAll(row -> with(row, "status", "validated"))),
                plant(
                        "poll message lost",
                        state -> state.messages()
                                .removeIf(message -> message.status().equals("allocated"))),
                plant(
                        "poll message doubled",
                        state -> state.messages().add(state.messages().get(0))),
                plant(
                        "registration lost",
                        state ->
                                state.journal().removeIf(change -> change.name().endsWith(".claims"))),
                plant(
                        "created twice",
                        state -> state.journal().add(state.journal("create").get(0))),
                plant(
                        "LORDN row missing",
                        state -> state.reportedRoids()
                                .removeIf(state.reportedRoids().get(0)::equals)),
                plant(
                        "LORDN row for no registration",
                        state -> state.reportedRoids().add("D0-NONE")),
                plant("restore report lost", state -> state.reports().remove(0)),
                plant(
                        "restored name purged",
                        state -> state.domains().remove(name(state.reports().get(0)))),
                plant(
                        "restored name still held",
                        state -> state.redemptions().add(state.reports().get(0))),
                plant(
                        "statuses not as they were",
                        state -> change(state, state.reports().get(0), domain -> domain.withStatuses("clientHold"))),
                plant(
                        "deleted name off hold",
                        state -> change(state, state.redemptions().get(0), domain -> domain.withStatuses(List.of()))),
                plant("delete forgotten", state -> state.redemptions().clear()),
                plant(
                        "purged twice",
                        state -> state.journal().add(state.journal("delete").get(0))),
                plant("deleted unasked", state -> delete(state, winner(state))),
                plant("purged early", state -> delete(state, state.redemptions().get(0))),
                plant(
                        "add credit lost",
                        state -> state.ledger().remove(state.ledger("addCredit").get(0))),
                plant(
                        "not one add credit or purge message for each delete",
                        state -> state.ledger().add(state.ledger("addCredit").get(0))),
                plant(
                        "not one credit for each renewal",
                        state -> state.ledger().add(state.ledger("renewCredit").get(0))),
                plant(
                        "not one credit for each renewal",
                        state -> state.ledger()
                                .remove(state.ledger("renewCredit").get(0))),
                plant(
                        "not one ledger row for each restore",
                        state -> state.ledger().remove(state.ledger("restore").get(0))),
                plant("unfinished work", state -> state.work().add(winner(state))));
    }

    private static Arguments plant(String finding, Consumer<Snapshot> fault) {
        return arguments(finding, fault);
    }

    private static JsonNode winner(Snapshot state) {
        return state.allocated().get(0);
    }

    private static String name(JsonNode row) {
        return row.get("name").asText();
    }

    private static JsonNode with(JsonNode row, String field, String value) {
        return row.<ObjectNode>deepCopy().put(field, value);
    }

    private static void change(Snapshot state, JsonNode row, UnaryOperator<RegistryDomain> edit) {
        state.domains().put(name(row), edit.apply(state.domains().get(name(row))));
    }

    private static void delete(Snapshot state, JsonNode row) {
        state.journal().add(new RegistryChange("delete", "domain", name(row), "D0-NONE", "alpha", Rig.START));
    }
}
