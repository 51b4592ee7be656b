package org.launchgate.sandbox.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.launchgate.client.EppClient;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;

/** A sample registry on TCP with a clock that the test moves. */
abstract class RegistryCase {
    static final Instant START = Instant.parse("2027-01-10T12:00:00Z");
    static final Duration TIMEOUT = Duration.ofSeconds(20);

    volatile Instant now = START;
    final LegacyRegistry registry = LegacyRegistry.withSampleData(((InstantSource) () -> now).withZone(ZoneOffset.UTC));
    final int port = registry.serveTcp();
    private final List<EppClient> clients = new ArrayList<>();

    @AfterEach
    void stop() {
        clients.forEach(EppClient::close);
        registry.close();
    }

    EppClient connect() {
        EppClient client = EppClient.connect("127.0.0.1", port, null, TIMEOUT).using(Commands.PREFIXES);
        clients.add(client);
        return client;
    }

    EppClient login(String registrar) {
        EppClient client = connect();
        expect(1000, client, Commands.login(registrar, List.of("secDNS")));
        return client;
    }

    static EppReply expect(int code, EppClient client, String frame) {
        EppReply reply = client.send(frame);
        assertThat(reply.code()).as("%s%nanswered with%n%s", frame, reply).isEqualTo(code);
        return reply;
    }

    RegistryDomain domain(String name) {
        return registry.domain(name).orElseThrow();
    }
}
