package org.launchgate.poll;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.launchgate.client.EppReply;
import org.launchgate.launch.LaunchCase;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.TangoXml;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.testing.Registrar;

class PollTest extends LaunchCase {

    @BeforeEach
    void emptyTheQueues() {
        alpha.drain();
        beta.drain();
    }

    @Test
    void eachChangeOfStatusQueuesOneMessageAndTheLastIsThePendingActionNotice() {
        EppReply created = alpha.expect(1001, create("story.dawn", "sunrise", LaunchXml.mark("Story", "story")));
        String id = created.text("launch:applicationID");
        alpha.expect(1300, Commands.poll());
        rig.decide(id, "invalid");
        alpha.expect(1000, Commands.update("story.dawn", LaunchXml.update("sunrise", id)));
        List.of("validated", "pendingAllocation", "allocated").forEach(status -> rig.decide(id, status));

        List<EppReply> messages = alpha.drain();
        assertThat(messages)
                .extracting(message -> message.text("epp:extension/launch:infData/launch:status/@s"))
                .containsExactly("invalid", "pendingValidation", "validated", "pendingAllocation", "allocated");
        assertThat(messages)
                .allMatch(message -> message.text("launch:applicationID").equals(id));
        assertThat(messages.subList(0, 4))
                .allMatch(message -> message.has("domain:infData") && !message.has("domain:pw"));
        assertThat(messages.get(4).text("domain:panData/domain:name/@paResult")).isEqualTo("1");
        assertThat(messages.get(4).texts("domain:paTRID/*")).isEqualTo(created.texts("epp:trID/*"));
    }

    @Test
    void aRejectedPendingRegistrationIsAnnouncedWithoutAnId() {
        alpha.expect(1001, Commands.create("denied.vetted"));
        decide(idOf("denied.vetted"), "rejected", null, "No licence");

        EppReply message = alpha.expect(1301, Commands.poll());
        assertThat(message.text("domain:panData/domain:name/@paResult")).isEqualTo("0");
        assertThat(message.text("launch:status")).isEqualTo("No licence");
        assertThat(message.has("launch:applicationID")).isFalse();
    }

    @Test
    void thereIsOneQueueWithTheGatewaysMessagesFirst() {
        String theirs = rig.registry.queueMessage("alpha", "Low balance");
        rig.registry.queueMessage("alpha", "Maintenance");
        rig.decide(alpha.apply("one.rush", "landrush"), "rejected");
        rig.decide(alpha.apply("two.rush", "landrush"), "rejected");

        EppReply first = alpha.expect(1301, Commands.poll());
        assertThat(first.texts("epp:msgQ/@count | //domain:name")).containsExactly("4", "one.rush");
        assertThat(alpha.expect(1000, Commands.ack(theirs)).text("epp:msgQ/@count"))
                .isEqualTo("3");
        assertThat(alpha.expect(1000, Commands.ack(first.text("epp:msgQ/@id"))).text("epp:msgQ/@count"))
                .isEqualTo("2");
        assertThat(alpha.drain())
                .extracting(message -> message.text("epp:msgQ/@count") + " " + message.text("epp:msgQ/epp:msg"))
                .containsExactly("2 Application rejected", "1 Maintenance");
    }

    @Test
    void onlyItsOwnerAcknowledgesAMessageAndOnlyOnce() {
        rig.decide(alpha.apply("mine.rush", "landrush"), "rejected");
        String id = alpha.expect(1301, Commands.poll()).text("epp:msgQ/@id");
        beta.expect(1300, Commands.poll());
        beta.expect(2303, Commands.ack(id));
        assertThat(alpha.expect(1000, Commands.ack(id)).has("epp:msgQ")).isFalse();
        alpha.expect(2303, Commands.ack(id));
        assertThat(rig.registry.received()).noneMatch(request -> request.xml().contains(id));
    }

    @ParameterizedTest
    @CsvSource({"lp, launch lp, lp", "launch, lp launch, launch", "lp, launch, launch", "launch, lp, lp"})
    void aMessageComesInTheApplicationsDialectOrElseInADeclaredOne(String made, String declared, String spoken) {
        reject("spoken.rush", made.equals("lp") ? TangoXml.create(null) : LaunchXml.create("landrush"));
        try (Registrar client = rig.login("alpha", List.of(declared.split(" ", -1)))) {
            EppReply message = client.expect(1301, Commands.poll());
            assertThat(message.texts("epp:extension/*")).hasSize(1);
            assertThat(message.text("epp:extension/" + spoken + ":infData/*/@s"))
                    .isEqualTo("rejected");
        }
    }

    @Test
    void withNoLaunchDialectDeclaredTheDataGoesInExtValue() {
        reject("quiet.rush", TangoXml.create(null));
        try (Registrar client = rig.login("alpha", List.of("exAvail", "rgp"))) {
            EppReply message = client.expect(1301, Commands.poll());
            assertThat(message.has("epp:extension")).isFalse();
            assertThat(message.text("epp:extValue/epp:value/launch:infData/launch:status/@s"))
                    .isEqualTo("rejected");
            assertThat(message.text("epp:extValue/epp:reason"))
                    .isEqualTo("urn:ietf:params:xml:ns:launch-1.0 not in login services");
        }
    }

    @Test
    void aRegistryWithoutPollHidesNoMessage() {
        reject("alone.rush", LaunchXml.create("landrush"));
        rig.registry.once("poll", "", Fault.refuse(2101));
        assertThat(alpha.expect(1301, Commands.poll()).text("epp:msgQ/@count")).isEqualTo("1");
    }

    private void reject(String name, String extension) {
        rig.decide(
                alpha.expect(1001, Commands.create(name, extension)).text("*[local-name()='applicationID']"),
                "rejected");
    }
}
