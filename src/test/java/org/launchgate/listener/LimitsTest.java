package org.launchgate.listener;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.client.EppClient;
import org.launchgate.client.EppReply;
import org.launchgate.client.WireFrames;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.sandbox.registry.Quirk;
import org.launchgate.testing.RawFrames;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LimitsTest {
    private Rig rig;

    @BeforeAll
    void start(@TempDir Path folder) {
        rig = new Rig(folder).start();
    }

    @AfterAll
    void close() {
        rig.close();
    }

    private void limits(String yaml) {
        rig.set("limits", yaml).reload();
    }

    private static void assertEnded(EppClient client, EppReply last, int code, String reason) {
        assertThat(last.code()).isEqualTo(code);
        assertThat(last.message()).contains(reason);
        assertThat(client.closedByServer()).isTrue();
    }

    @Test
    void aFrameMayBeAsLongAsTheLimitAndNoLonger() {
        limits("{frameBytes: 2000}");
        String longest =
                RawFrames.hello(" ".repeat(2000 - 4 - RawFrames.hello("").length()));
        assertThat(rig.connect().send(longest).isGreeting()).isTrue();

        for (int length : new int[] {2001, 3, 0, -1}) {
            EppClient client = rig.connect().raw();
            client.write(ByteBuffer.allocate(4).putInt(length).array());
            assertEnded(client, client.read(), 2500, "4 to 2000 bytes");
        }
        rig.connect().expect(2001, "");
    }

    @Test
    void aRegistrarHasOnlySoManySessionsHoweverItSpellsItself() {
        limits("{sessionsPerRegistrar: 2}");
        Registrar first = rig.login("gamma");
        rig.login("gamma");
        EppClient third = rig.connect().raw();
        assertEnded(third, third.send(Commands.login("GAMMA")), 2502, "gamma");
        rig.login("beta").logOut();

        first.logOut();
        rig.login("gamma");
    }

    @Test
    void anAddressHasOnlySoManySessions(@TempDir Path folder) {
        try (Rig own = new Rig(folder).set("limits.sessionsPerAddress", "2").start()) {
            Registrar first = own.login("alpha");
            own.connect();
            EppClient third = own.connect().raw();
            assertEnded(third, third.greeting(), 2502, "127.0.0.1");

            first.logOut();
            own.login("alpha");
        }
    }

    @Test
    void theLastFailedLoginClosesTheConnection() {
        limits("{failedLogins: 2}");
        Registrar client = rig.connect();
        client.expect(2200, Commands.login("alpha", "not-the-one", List.of()));
        assertEnded(client.raw(), client.send(Commands.login("beta", "not-the-one", List.of())), 2501, "failed logins");
    }

    @Test
    void aClientThatDoesNotLogInIsClosedWhetherSilentOrBusy() {
        limits("{login: PT1S}");
        CountDownLatch release = new CountDownLatch(1);
        var held = rig.registry.onNext(request -> request.verb().equals("hello"), Fault.holdBefore(release));
        EppClient busy = rig.connect().raw();
        busy.write(WireFrames.wrap(Commands.hello()));
        busy.write(WireFrames.wrap(Commands.login("alpha")));
        held.join();

        EppClient silent = rig.connect().raw();
        assertEnded(silent, silent.read(), 2500, "no login within PT1S");
        release.countDown();
        assertThat(busy.read().isGreeting()).isTrue();
        assertEnded(busy, busy.read(), 2500, "no login within PT1S");
    }

    @Test
    void aSessionThatIsIdleOrNeverFinishesItsFrameIsClosed() {
        limits("{idle: PT1S}");
        EppClient idle = rig.login("alpha").raw();
        EppClient slow = rig.login("alpha").raw();
        slow.write(Arrays.copyOf(WireFrames.wrap(Commands.hello()), 20));

        assertEnded(idle, idle.read(), 2500, "idle for PT1S");
        assertEnded(slow, slow.read(), 2500, "idle for PT1S");
    }

    @Test
    void aCheckTakesAThousandNames() {
        limits("{}");
        Registrar client = rig.login("alpha");
        List<String> names =
                IntStream.range(0, 1001).mapToObj(i -> "n" + i + ".claims").toList();

        client.expect(2306, Commands.check(names));
        client.expect(1000, Commands.check(names.subList(0, 1000), LaunchXml.claimsCheck("claims")));
    }

    @Test
    void aRegistryThatHangsUpOrFallsSilentEndsTheSession(@TempDir Path folder) {
        try (Rig own = new Rig(folder).set("backend.timeout", "PT2S").start()) {
            own.registry.once("info", "lost.elsewhere", Fault.hangUp());
            own.registry.once("info", "silent.elsewhere", Fault.silence());
            for (String fault : List.of("lost:closed the connection", "silent:did not answer within PT2S")) {
                EppClient client = own.login("alpha").raw();
                String[] parts = fault.split(":", -1);
                assertEnded(client, client.send(Commands.info(parts[0] + ".elsewhere")), 2500, parts[1]);
            }
            own.registry.quirks(Quirk.PLAIN_TEXT_GREETING);
            EppClient ungreeted = own.connect().raw();
            assertEnded(ungreeted, ungreeted.greeting(), 2500, "not speaking EPP");
        }
    }
}
