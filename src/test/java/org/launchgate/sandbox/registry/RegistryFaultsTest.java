package org.launchgate.sandbox.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.client.EppClient;
import org.launchgate.client.WireFrames;
import org.launchgate.sandbox.Commands;

class RegistryFaultsTest extends RegistryCase {
    private static final String NAME = "fish.example";

    private final EppClient alpha = login("alpha");

    @Test
    void aOneShotRefusalDoesNothingOnce() {
        registry.once("create", NAME, Fault.refuse(1001));
        expect(1001, alpha, Commands.create(NAME));
        expect(1000, alpha, Commands.create(NAME));
        assertThat(registry.received("create", NAME)).hasSize(2);
        assertThat(registry.journal("create", NAME)).hasSize(1);
    }

    @Test
    void theHookSeesWhoAsksForWhat() {
        registry.faults(request ->
                request.toString().equals("alpha create domain " + NAME) ? Fault.doButAnswer(2400) : Fault.none());
        expect(2400, alpha, Commands.create("FISH.example"));
        expect(1000, alpha, Commands.info(NAME));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hangsUpBeforeOrAfter(boolean done) {
        registry.once("create", NAME, done ? Fault.doAndHangUp() : Fault.hangUp());
        assertThatThrownBy(() -> alpha.send(Commands.create(NAME))).isInstanceOf(UncheckedIOException.class);
        assertThat(registry.domain(NAME).isPresent()).isEqualTo(done);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHeldRequestDelaysNoOtherSession(boolean done) throws Exception {
        var release = new CountDownLatch(1);
        var struck = registry.onNext(
                request -> request.is("create", NAME), done ? Fault.holdAfter(release) : Fault.holdBefore(release));
        alpha.write(WireFrames.wrap(Commands.create(NAME)));
        struck.get(20, TimeUnit.SECONDS);
        expect(done ? 1000 : 2303, login("beta"), Commands.info(NAME));
        release.countDown();
        assertThat(alpha.read().code()).isEqualTo(1000);
    }

    @Test
    void silenceSkipsTheAnswer() {
        registry.once("create", NAME, Fault.silence());
        alpha.write(WireFrames.wrap(Commands.create(NAME)));
        expect(2303, alpha, Commands.info(NAME));
    }

    @Test
    void answersWithGivenBytes() {
        registry.once("poll", "", Fault.answerWith("rubbish"));
        assertThat(alpha.send(Commands.poll()).pretty()).isEqualTo("rubbish");
    }

    @Test
    void refusesAConnectionInPlaceOfTheGreeting() {
        registry.once("connect", "", Fault.refuse(2502));
        EppClient refused = connect();
        assertThat(refused.greeting().code()).isEqualTo(2502);
        assertThat(refused.closedByServer()).isTrue();
    }

    @Test
    void dropsItsSessionsAndGoesOn() {
        registry.dropSessions();
        assertThat(alpha.closedByServer()).isTrue();
        login("alpha");
    }
}
