package org.launchgate.listener;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.client.EppClient;
import org.launchgate.client.EppReply;
import org.launchgate.client.WireFrames;
import org.launchgate.names.RegistrarId;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.RgpXml;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.sandbox.registry.Quirk;
import org.launchgate.testing.RawFrames;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SessionTest {
    private static final String LAUNCH = "urn:ietf:params:xml:ns:launch-1.0";
    private static final String RGP = "urn:ietf:params:xml:ns:rgp-1.0";
    private static final String SEC_DNS = "urn:ietf:params:xml:ns:secDNS-1.1";

    private Rig rig;

    @BeforeAll
    void start(@TempDir Path folder) {
        rig = new Rig(folder)
                .set("dialects", "[launch, tango, rgp]")
                .set("unadvertised", "[tango]")
                .set("zones.own", "{rgp: gateway}")
                .start();
    }

    @AfterAll
    void close() {
        rig.close();
    }

    @Test
    void theGreetingAndEachHelloOfferTheRegistrysExtensionsAndTheAdvertisedDialectsOnce() {
        rig.registry.quirks(Quirk.OWN_RGP);
        Registrar client = rig.connect();
        int hellos = rig.registry.received("hello", "").size();
        EppReply again = client.send(Commands.hello());
        rig.registry.quirks();

        assertThat(client.raw().greeting().texts("epp:extURI")).containsExactlyInAnyOrder(SEC_DNS, RGP, LAUNCH);
        assertThat(again.texts("epp:extURI")).containsExactlyInAnyOrder(SEC_DNS, RGP, LAUNCH);
        assertThat(rig.registry.received("hello", "")).hasSize(hellos + 1);
    }

    @Test
    void theLoginGoesOnWithoutTheGatewaysOwnUris() {
        rig.login("alpha", List.of("launch", "secDNS", "lp", "mark", "smd", "rgp"));
        assertThat(last(rig.registry.logins()).extensions()).containsExactly(SEC_DNS);

        rig.login("alpha", List.of("launch"));
        assertThat(last(rig.registry.received()).xml()).contains("login").doesNotContain("svcExtension");
    }

    @Test
    void aSessionIsOneLoginThenCommandsThenALogout() {
        Registrar client = rig.connect();
        client.expect(2002, Commands.check("early.open"));
        client.expect(2002, Commands.logout());
        client.expect(2200, Commands.login("alpha", "not-the-one", List.of()));
        client.expect(2002, Commands.check("early.open"));
        client.expect(1000, Commands.login("ALPHA", "alpha-secret", List.of()));
        client.expect(2002, Commands.login("beta", List.of()));
        client.logOut();

        assertThat(rig.registry.received("check", "early.open")).isEmpty();
        assertThat(last(rig.registry.received()).verb()).isEqualTo("logout");
    }

    @Test
    void aNewPasswordSuspendsTheConfiguredOneUntilAReload() {
        rig.connect().expect(2200, Commands.login("beta", "not-the-one", "new-secret", List.of()));
        assertThat(rig.gateway().canActAs(new RegistrarId("beta"))).isTrue();

        Registrar client = rig.connect();
        client.expect(1000, Commands.login("beta", "beta-secret", "new-secret", List.of()));
        client.logOut();
        assertThat(rig.gateway().canActAs(new RegistrarId("beta"))).isFalse();
        assertThat(rig.api("GET", "/health/ready").body()).contains("beta");

        rig.reload();
        assertThat(rig.gateway().canActAs(new RegistrarId("beta"))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1", "windows-1252"})
    void whatIsNotOursIsRelayedByteForByteBothWays(String encoding) {
        String prolog = "<?xml version='1.0' encoding='" + encoding + "'?>\r\n<!-- café, " + LAUNCH + " -->";
        byte[] command = (prolog + "<e:epp xmlns:e='urn:ietf:params:xml:ns:epp-1.0' xmlns:unused='" + LAUNCH
                        + "'><e:command ><e:info>"
                        + "<info xmlns='urn:ietf:params:xml:ns:domain-1.0'><name> <![CDATA[Bytes.else]]>&#119;here </name></info>"
                        + "</e:info><e:extension><x xmlns='urn:other'/></e:extension></e:command></e:epp>\n")
                .getBytes(Charset.forName(encoding));
        byte[] answer = (prolog
                        + RawFrames.epp("<response>\t<result code=\"1000\"><msg> é </msg></result><odd/></response>")
                        + "\n\n")
                .getBytes(Charset.forName(encoding));
        Registrar client = alpha();
        var seen = rig.registry.onNext(request -> true, Fault.answerWith(answer));

        assertThat(client.raw().send(command).bytes()).isEqualTo(answer);
        assertThat(seen.join().bytes()).isEqualTo(command);
    }

    @Test
    void aFrameMayComeAByteAtATime() {
        EppClient client = alpha().raw();
        for (byte next : WireFrames.wrap(Commands.check("split.open"))) {
            client.write(new byte[] {next});
        }
        assertThat(client.read().text("domain:name")).isEqualTo("split.open");
    }

    @Test
    void pipelinedFramesAreAnsweredInOrderWhoeverAnswersThem() {
        EppClient client = rig.connect().raw();
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(WireFrames.wrap(Commands.login("alpha", List.of())));
        for (int i = 0; i < 20; i++) {
            all.writeBytes(WireFrames.wrap(Commands.create("piped" + i + ".open")));
            all.writeBytes(WireFrames.wrap("<broken"));
            all.writeBytes(WireFrames.wrap(Commands.check("piped" + i + ".claims", LaunchXml.claimsCheck("claims"))));
        }
        all.writeBytes(WireFrames.wrap(Commands.logout()));
        all.writeBytes(WireFrames.wrap(Commands.create("after.open")));
        client.write(all.toByteArray());

        assertThat(client.read().code()).isEqualTo(1000);
        for (int i = 0; i < 20; i++) {
            assertThat(client.read().text("domain:name")).isEqualTo("piped" + i + ".open");
            assertThat(client.read().code()).isEqualTo(2001);
            assertThat(client.read().text("launch:name")).isEqualTo("piped" + i + ".claims");
        }
        assertThat(client.read().code()).isEqualTo(1500);
        assertThat(client.closedByServer()).isTrue();
        assertThat(rig.registry.domain("after.open")).isEmpty();
    }

    @Test
    void aClientThatWritesAheadIsNotReadUntilItsCommandIsAnswered() throws IOException {
        CountDownLatch release = new CountDownLatch(1);
        var held = rig.registry.onNext(request -> request.verb().equals("hello"), Fault.holdBefore(release));
        ByteBuffer frame = ByteBuffer.wrap(WireFrames.wrap(RawFrames.hello(" ".repeat(16_000))));
        long plenty = 128 << 20;
        long written = 0;
        try (SocketChannel socket = SocketChannel.open(new InetSocketAddress(
                        InetAddress.getLoopbackAddress(), rig.gateway().port()));
                Selector selector = Selector.open()) {
            socket.configureBlocking(false).register(selector, SelectionKey.OP_WRITE);
            socket.write(frame);
            held.join();
            while (written < plenty && selector.select(key -> {}, 300) > 0) {
                written += socket.write(frame.hasRemaining() ? frame : frame.rewind());
            }
            assertThat(written).isLessThan(plenty);
            alpha().expect(1000, Commands.check("meanwhile.open"));
        } finally {
            rig.stop();
            release.countDown();
            rig.start();
        }
    }

    static Stream<String> hidingPlaces() {
        String launch = LaunchXml.create("sunrise");
        String extension = "<extension>" + launch + "</extension>";
        return Stream.of(
                RawFrames.hello(launch),
                RawFrames.hello("<domain:hello " + RawFrames.DOMAIN + "/>" + extension),
                RawFrames.epp(extension),
                RawFrames.epp("<extension><domain:extension " + RawFrames.DOMAIN + "/>" + extension + "</extension>"),
                RawFrames.command("<create>" + launch + "</create>"),
                RawFrames.command("<logout>" + launch + "</logout>"),
                RawFrames.command("<logout><domain:logout " + RawFrames.DOMAIN + "/></logout>" + extension),
                RawFrames.command("<poll op='req'/>" + extension),
                Commands.login("alpha").replace("</login>", "</login>" + extension),
                Commands.on("info", Commands.element("host", "info").leaf("name", "ns1.example.net"), launch),
                Commands.on("info", Commands.element("contact", "info").leaf("id", "someone"), launch),
                Commands.create("hidden.open", "<x:wrap xmlns:x='urn:other'>" + launch + "</x:wrap>"),
                Commands.create("hidden.open")
                        .replaceFirst("<domain:pw>.*</domain:pw>", "<domain:ext>" + launch + "</domain:ext>"),
                Commands.create("hidden.elsewhere", launch),
                Commands.create("hidden.open", launch, launch),
                Commands.delete("hidden.open", launch),
                Commands.transfer("hidden.open", "query").replace("</transfer>", "</transfer>" + extension),
                Commands.check("hidden.open", Commands.exAvail()),
                Commands.update("hidden.elsewhere", RgpXml.restoreRequest()));
    }

    @ParameterizedTest
    @MethodSource("hidingPlaces")
    void aDialectOutOfItsPlaceIsRefusedAndTheRegistryHearsNothing(String frame) {
        Registrar client = alpha();
        int before = rig.registry.received().size();

        assertThat(client.send(frame).code()).isBetween(2001, 2307);
        assertThat(rig.registry.received()).hasSize(before);
    }

    @Test
    void aReportThatIsTheRegistrysCarriesNoOtherDialectThere() {
        rig.set("zones.own.rgp", "backend").reload();
        Registrar client = alpha();
        rig.set("zones.own.rgp", "gateway");

        client.expect(2001, RawFrames.report("smuggled.own", LaunchXml.create("sunrise")));
        client.send(RawFrames.report("plain.own", "<b xmlns='urn:other'>text</b>"));
        rig.reload();

        assertThat(rig.registry.received("update", "smuggled.own")).isEmpty();
        assertThat(rig.registry.received("update", "plain.own")).hasSize(1);
    }

    @Test
    void aDialectIsTakenOutAndOtherExtensionsStay() {
        Registrar client = rig.login("alpha", List.of("secDNS"));
        client.expect(1000, Commands.create("alone.claims", LaunchXml.create("claims")));
        client.expect(1000, Commands.create("signed.claims", LaunchXml.create("claims"), Commands.secDns(4711)));

        assertThat(last(rig.registry.received("create", "alone.claims")).xml()).doesNotContain("extension", "launch:");
        assertThat(last(rig.registry.received("create", "signed.claims")).xml())
                .contains("4711")
                .doesNotContain("launch:");
    }

    @Test
    void aTransactionIdThatNoSchemaCheckedIsNotEchoed() {
        assertThat(alpha().expect(2001, RawFrames.hello("<clTRID>x</clTRID>" + LaunchXml.trademarkCheck()))
                        .has("epp:clTRID"))
                .isFalse();
    }

    private Registrar alpha() {
        return rig.login("alpha", List.of());
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
