package org.launchgate.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.launchgate.client.EppClient;
import org.launchgate.client.EppReply;
import org.launchgate.client.WireFrames;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.testing.CommandProcess;
import org.launchgate.testing.RawFrames;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

/** One gateway with a heap of 256 MB takes it all, and a bystander's session goes on after each. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BadInputTest {
    private static final int NEARLY_A_FRAME = 1_000_000;

    private final List<EppClient> crowd = new ArrayList<>();
    private Rig rig;
    private CommandProcess gateway;
    private Registrar bystander;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        rig = new Rig(folder);
        gateway = CommandProcess.serve(rig);
        bystander = gateway.login("beta");
    }

    @AfterEach
    void theBystanderGoesOn() {
        bystander.expect(1000, Commands.check("brand.claims", LaunchXml.claimsCheck("claims")));
        bystander.expect(1000, Commands.check("fine.open") + " ".repeat(100_000));
        crowd.forEach(EppClient::close);
        crowd.clear();
        assertThat(gateway.output.all()).noneMatch(line -> line.contains(" ERROR ") || line.contains("OutOf"));
    }

    @AfterAll
    void close() {
        gateway.close();
        rig.close();
    }

    private EppClient join(String registrar) throws InterruptedException {
        EppClient client = (registrar == null ? gateway.connect() : gateway.login(registrar)).raw();
        crowd.add(client);
        return client;
    }

    private static Arguments frame(String what, String xml, String reason) {
        return Arguments.of(what, xml.getBytes(UTF_8), reason);
    }

    private static Arguments encoded(String declared, String actual, String content, String reason) {
        String xml = "<?xml version='1.0' encoding='" + declared + "'?>" + RawFrames.hello(content);
        return Arguments.of(actual + " as " + declared, xml.getBytes(Charset.forName(actual)), reason);
    }

    static Stream<Arguments> badFrames() {
        String laughs = RawFrames.repeat(30, i -> "<!ENTITY e" + (i + 1) + " '&e" + i + ";&e" + i + ";'>");
        return Stream.of(
                frame(
                        "entities",
                        "<!DOCTYPE epp [<!ENTITY e0 'ha'>" + laughs + "]>" + RawFrames.hello("&e30;"),
                        "DOCTYPE"),
                frame("nesting", RawFrames.hello("<a>".repeat(100_000) + "</a>".repeat(100_000)), "64 deep"),
                frame("elements", RawFrames.hello("<a/>".repeat(200_000)), "more than 20000"),
                frame(
                        "attributes",
                        RawFrames.hello("<a" + RawFrames.repeat(80_000, i -> " a" + i + "=''") + "/>"),
                        "64"),
                frame(
                        "namespaces",
                        RawFrames.hello("<a" + RawFrames.repeat(50_000, i -> " xmlns:a" + i + "='u'") + "/>"),
                        "64"),
                frame("a long name", RawFrames.hello("<" + "a".repeat(NEARLY_A_FRAME) + "/>"), "longer than 1000"),
                frame("a long value", Commands.check("a".repeat(NEARLY_A_FRAME)), "maxLength '255'"),
                frame(
                        "a long number",
                        Commands.renew("a.open", Rig.START, 77).replace(">77<", ">" + "7".repeat(NEARLY_A_FRAME) + "<"),
                        "<domain:period>"),
                frame("XML 1.1", "<?xml version='1.1'?>" + RawFrames.hello("&#1;"), "XML 1.1"),
                frame("a NUL", RawFrames.hello("\0"), "Illegal character"),
                encoded("UTF-8", "ISO-8859-1", "é", "UTF-8"),
                encoded("UTF-16", "UTF-8", "", ""),
                encoded("UTF-7", "US-ASCII", "+ADw-", "UTF-7"),
                encoded("ISO-2022-JP", "ISO-2022-JP", "実", "not supported"),
                encoded("IBM037", "IBM037", "", "not supported"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badFrames")
    void aBadFrameIsRefusedAndItsSessionGoesOn(String what, byte[] frame, String reason) throws InterruptedException {
        EppClient client = join("gamma");
        EppReply reply = client.send(frame);

        assertThat(reply.code()).as(what).isEqualTo(2001);
        assertThat(reply.message()).contains(reason).hasSizeLessThan(600);
        assertThat(client.send(Commands.hello()).isGreeting()).isTrue();
    }

    @Test
    void nothingThatAFrameRefersToIsFetched() throws Exception {
        try (ServerSocketChannel mock =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            mock.configureBlocking(false);
            String url = "http://127.0.0.1:" + mock.socket().getLocalPort() + "/x";
            String located =
                    "<x xmlns='urn:x' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:x "
                            + url + "' xsi:noNamespaceSchemaLocation='" + url + "'><y xmlns=''/></x>";
            String included = "<include xmlns='http://www.w3.org/2001/XInclude' href='" + url + "'/>";
            EppClient client = join("gamma");

            for (String doctype :
                    List.of("SYSTEM '%s'", "[<!ENTITY e SYSTEM '%s'>]", "[<!ENTITY %% p SYSTEM '%s'>%%p;]")) {
                String prolog = "<!DOCTYPE epp " + doctype.formatted(url) + ">";
                assertThat(client.send(prolog + RawFrames.hello("&e;")).code()).isEqualTo(2001);
                rig.registry.once(
                        "info",
                        "a.elsewhere",
                        Fault.answerWith(
                                prolog + RawFrames.epp("<response><result code='1000'>&e;</result></response>")));
                assertThat(join("gamma").send(Commands.info("a.elsewhere")).code())
                        .isEqualTo(2500);
            }
            assertThat(client.send(RawFrames.hello(located + included)).isGreeting())
                    .isTrue();
            assertThat(client.send(RawFrames.report("absent.open", located + included))
                            .code())
                    .isEqualTo(2303);
            assertThat(mock.accept()).isNull();
        }
    }

    @Test
    void endlessNewNamesAreForgottenByTheParserAndKeptFromTheStylesheets() throws InterruptedException {
        EppClient client = join("alpha");
        String known = RawFrames.report("absent.open", "");
        assertThat(client.send(known).code()).isEqualTo(2303);

        // Kept, these 250 MB would end the process.
        for (int round = 0; round < 90; round++) {
            String stem = "n" + round + "x".repeat(900);
            EppReply reply = client.send(RawFrames.report(
                    "absent.open", RawFrames.repeat(500, i -> "<" + stem + i + " xmlns='urn:" + stem + i + "'/>")));
            assertThat(reply.message()).contains("too many XML names");
        }
        int round = 0;
        while (client.send(RawFrames.report("absent.open", "<a xmlns='urn:" + "y".repeat(900) + round + "'/>"))
                        .code()
                == 2303) {
            assertThat(round++).isLessThan(200);
        }

        assertThat(client.send(known).code()).isEqualTo(2303);
        bystander.expect(2303, RawFrames.report("absent.open", "<novel xmlns='urn:novel'/>"));
    }

    @Test
    void aCheckOfThousandsOfNamesIsRefused() throws InterruptedException {
        List<String> names =
                IntStream.range(0, 15_000).mapToObj(i -> "n" + i + ".open").toList();
        assertThat(join("gamma").send(Commands.check(names, Commands.exAvail())).code())
                .isEqualTo(2306);
    }

    @Test
    void slowSendersOfLargeFramesShutOutNeitherRegistrarsNorTheRegistry() throws InterruptedException {
        byte[] unfinished = Arrays.copyOf(WireFrames.wrap(new byte[NEARLY_A_FRAME]), NEARLY_A_FRAME - 100);
        for (int i = 0; i < 300; i++) {
            offer(join(null), unfinished);
        }
        EppClient late = join(null);
        late.write(Arrays.copyOf(unfinished, 4));
        assertThat(late.read().message()).contains("too many large frames");

        rig.registry.once(
                "info",
                "long.elsewhere",
                Fault.answerWith(RawFrames.epp("<response><result code='1000'/></response>") + " ".repeat(3_000_000)));
        assertThat(bystander.raw().send(Commands.info("long.elsewhere")).code()).isEqualTo(1000);
    }

    @Test
    void aFloodOfWholeLargeFramesBehindASlowRegistryIsCutOff() throws InterruptedException {
        CountDownLatch release = new CountDownLatch(1);
        rig.registry.faults(
                request -> request.name().equals("flood.elsewhere") ? Fault.holdBefore(release) : Fault.none());
        byte[] frame = WireFrames.wrap(Commands.info(
                "flood.elsewhere", "<x xmlns='urn:x'>" + "<a/>".repeat(19_000) + "z".repeat(900_000) + "</x>"));
        for (int i = 0; i < 150; i++) {
            offer(join("alpha"), frame);
        }
        bystander.expect(1000, Commands.create("flooded.open"));
        assertThat(gateway.output.await("too many large frames")).isNotEmpty();
        assertThat(rig.registry.received("info", "flood.elsewhere")).hasSizeLessThan(10);
        release.countDown();
    }

    @Test
    void clientsThatNeverReadAreNoLongerRead() throws Exception {
        List<String> names = IntStream.range(0, 100)
                .mapToObj(i -> "n".repeat(60) + i + ".claims")
                .toList();
        byte[] frame = WireFrames.wrap(Commands.check(names, LaunchXml.claimsCheck("claims")));
        long plenty = 256 << 20;
        long written = 0;
        try (SocketChannel socket = SocketChannel.open();
                Selector selector = Selector.open()) {
            socket.setOption(StandardSocketOptions.SO_RCVBUF, 4096)
                    .connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), gateway.port()));
            socket.write(ByteBuffer.wrap(WireFrames.wrap(Commands.login("gamma"))));
            socket.configureBlocking(false).register(selector, SelectionKey.OP_WRITE);
            ByteBuffer buffer = ByteBuffer.wrap(frame);
            while (written < plenty && selector.select(key -> {}, 1000) > 0) {
                written += socket.write(buffer.hasRemaining() ? buffer : buffer.rewind());
            }
            assertThat(written).isLessThan(plenty);
            bystander.expect(1000, Commands.check("unread.open"));
        }
    }

    static Stream<Fault> rubbish() {
        return Stream.of(
                Fault.answerWith(""),
                Fault.answerWith("<html>Bad gateway</html>"),
                Fault.answerWith(new byte[] {-1, -2, 0, -40, 1}),
                Fault.answerWith(RawFrames.epp("<response><result code='ok'/></response>")),
                Fault.answerWith(RawFrames.epp("<greeting/>")),
                Fault.answerWith(RawFrames.epp("<a>".repeat(100_000))),
                Fault.answerWith(RawFrames.epp("<a/>".repeat(900_000))),
                Fault.answerUnframed("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(UTF_8)),
                Fault.answerUnframed(new byte[4]));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("rubbish")
    void rubbishFromTheRegistryEndsOnlyThatSession(Fault rubbish) throws InterruptedException {
        rig.registry.once("info", "rubbish.open", rubbish);
        EppClient client = join("gamma");

        assertThat(client.send(Commands.info("rubbish.open")).message()).contains("not speaking EPP");
        assertThat(client.closedByServer()).isTrue();
    }

    /** The gateway may close the connection before all is written. */
    private static void offer(EppClient client, byte[] bytes) {
        try {
            client.write(bytes);
        } catch (UncheckedIOException refused) {
            client.close();
        }
    }
}
