package org.launchgate.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainEdit;
import org.launchgate.sandbox.LaunchXml;

class StatusesTest extends LaunchCase {
    /** From each status, the operator's moves. */
    static final Map<String, List<String>> MOVES = Map.of(
            "pendingValidation", List.of("validated", "invalid", "rejected"),
            "invalid", List.of("pendingValidation", "rejected"),
            "validated", List.of("pendingAllocation", "custom", "allocated", "rejected"),
            "pendingAllocation", List.of("custom", "allocated", "rejected"),
            "custom", List.of("pendingAllocation", "allocated", "rejected"),
            "allocated", List.of(),
            "rejected", List.of());

    @Override
    protected void configure() {
        rig.set(
                "zones.brief.phases",
                "[{id: s, phase: sunrise, mode: application, marks: [mark], end: '2030-01-02T00:00:00Z'}]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pendingValidation",
                "invalid",
                "validated",
                "pendingAllocation",
                "custom",
                "allocated",
                "rejected"
            })
    void onlyTheListedMovesAreAllowed(String from) {
        for (String to : MOVES.keySet()) {
            String id = reviewed(from + "-" + to + ".dawn", from);
            boolean allowed = MOVES.get(from).contains(to);
            assertThat(move(id, to)).as(to).isEqualTo(!allowed ? 409 : to.equals("allocated") ? 202 : 200);
            assertThat(rig.status(id)).isEqualTo(allowed ? to : from);
        }
    }

    @Test
    void theOperatorsNameAndReasonAreShownAsText() {
        String id = alpha.apply("named.rush", "landrush");
        assertThat(rig.decide(id, "custom")).isBetween(400, 422);
        assertThat(decide(id, "custom", "a\"b", "Lot <7> & {more}")).isEqualTo(200);
        EppReply shown = application(alpha, "named.rush", "landrush", id);
        assertThat(shown.texts("launch:status | //launch:status/@*"))
                .containsOnly("Lot <7> & {more}", "custom", "a\"b");

        assertThat(decide(id, "custom", "second", null)).isEqualTo(200);
        assertThat(application(alpha, "named.rush", "landrush", id).text("launch:status/@name"))
                .isEqualTo("second");
        assertThat(rig.decide("unknown", "rejected")).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({
        "invalid, holder1, pendingValidation",
        "validated, holder1, validated",
        "validated, holder2, pendingValidation",
        "pendingAllocation, holder2, pendingValidation",
        "custom, holder2, pendingValidation"
    })
    void anUpdateReopensAnInvalidApplicationAndANewRegistrantAReviewedOne(String before, String holder, String after) {
        String name = before + holder + ".dawn";
        String id = reviewed(name, before);
        alpha.expect(1000, Commands.update(new DomainEdit(name).registrant(holder), LaunchXml.update("sunrise", id)));
        assertThat(rig.status(id)).isEqualTo(after);
    }

    @Test
    void aNewRegistrantOpensNoReviewWhereThereWasNone() {
        String id = alpha.apply("handed.rush", "landrush");
        alpha.expect(
                1000,
                Commands.update(new DomainEdit("handed.rush").registrant("holder2"), LaunchXml.update("landrush", id)));
        assertThat(rig.status(id)).isEqualTo("validated");
    }

    @Test
    void settlingAllocatesLoneApplicantsAndLeavesWhatIsUnderReview() {
        List<String> ids = List.of(
                reviewed("lone.brief", "validated"),
                reviewed("lone.brief", "rejected"),
                reviewed("pair.brief", "validated"),
                reviewed("pair.brief", "validated"),
                reviewed("unread.brief", "validated"),
                reviewed("unread.brief", "pendingValidation"),
                reviewed("faulty.brief", "validated"),
                reviewed("faulty.brief", "invalid"));
        rig.advance(Duration.ofDays(1).minusMillis(1));
        assertThat(settle("s")).isEqualTo(409);
        rig.advance(Duration.ofMillis(1));
        assertThat(settle("unknown")).isEqualTo(404);

        for (int run = 0; run < 2; run++) {
            assertThat(settle("s")).isEqualTo(202);
            assertThat(ids.stream().map(rig::status))
                    .containsExactly(
                            "allocated",
                            "rejected",
                            "pendingAllocation",
                            "pendingAllocation",
                            "validated",
                            "pendingValidation",
                            "validated",
                            "invalid");
        }
        assertThat(rig.registry.received("create", "lone.brief")).hasSize(1);
    }

    private int settle(String phase) {
        int status =
                rig.api("POST", "/api/zones/brief/phases/" + phase + "/settle").status();
        rig.catchUp();
        return status;
    }

    /** An application with a bare mark, brought to the status. */
    private String reviewed(String name, String status) {
        String id = alpha.apply(name, "sunrise", LaunchXml.mark("Any", "any"));
        if (!status.equals("pendingValidation")) {
            if (!MOVES.get("pendingValidation").contains(status)) {
                move(id, "validated");
            }
            move(id, status);
        }
        assertThat(rig.status(id)).isEqualTo(status);
        return id;
    }

    private int move(String id, String status) {
        return decide(id, status, status.equals("custom") ? "auction" : null, null);
    }
}
