package org.launchgate.sandbox.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.launchgate.client.EppClient;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.RgpXml;

class RegistrySessionTest extends RegistryCase {
    @Test
    void greetsWithSecDnsOnly() {
        EppClient client = connect();
        assertThat(client.greeting().texts("epp:extURI")).containsExactly(Voice.SEC_DNS);
        assertThat(client.send(Commands.hello()).text("epp:svDate")).isEqualTo(START.toString());
    }

    @Test
    void loginNeedsThePasswordAndKnownExtensions() {
        EppClient client = connect();
        expect(2002, client, Commands.poll());
        expect(2200, client, Commands.login("alpha", "wrong-secret", List.of()));
        expect(2103, client, Commands.login("alpha", List.of("launch")));
        expect(1000, client, Commands.login("ALPHA", "alpha-secret", "a<new&secret", List.of()));
        expect(2002, client, Commands.login("alpha", List.of()));
        expect(1500, client, Commands.logout());
        assertThat(client.closedByServer()).isTrue();

        expect(2200, connect(), Commands.login("alpha", List.of()));
        expect(1000, connect(), Commands.login("alpha", "a<new&secret", List.of()));
        assertThat(registry.logins()).extracting(RegistryLogin::registrar).containsExactly("alpha", "alpha");
    }

    @Test
    void whatAGatewayMustNotLeakIsRefused() {
        EppClient alpha = login("alpha");
        expect(2103, alpha, Commands.create("a.example", LaunchXml.create("sunrise")));
        expect(2103, alpha, Commands.update("a.example", RgpXml.restoreRequest()));
        expect(2001, alpha, Commands.create("a.example", " "));
        expect(2001, alpha, "<!DOCTYPE epp><epp/>");
        expect(2001, alpha, Commands.info("a.example").replace("</domain:name>", "</domain:name><domain:odd/>"));
        assertThat(registry.journal()).isEmpty();
    }

    @Test
    void eachRegistrarPollsItsOwnQueue() {
        String id = registry.queueMessage("Alpha", "Fish & chips");
        registry.queueMessage("alpha", "Second");
        EppClient alpha = login("alpha");
        EppReply first = expect(1301, alpha, Commands.poll());
        assertThat(first.texts("epp:msgQ/@count | //epp:msgQ/epp:msg")).containsExactly("2", "Fish & chips");
        expect(2303, login("beta"), Commands.ack(id));
        expect(1000, alpha, Commands.ack(id));
        assertThat(registry.messages("alpha")).containsExactly("Second");
    }

    @Test
    void quirksChangeTheSpelling() {
        registry.quirks(Quirk.UPPER_CASE_NAMES, Quirk.DEFAULT_NAMESPACES, Quirk.EMPTY_NS, Quirk.PRIVATE_INFO);
        registry.putDomain(registry.addDomain("a.example", "alpha").withNameServers());
        assertThat(expect(1000, login("alpha"), Commands.info("a.example")).xml())
                .contains("<name>A.EXAMPLE</name>", "<ns/>");
        expect(2201, login("beta"), Commands.info("a.example"));
        expect(1000, login("beta"), Commands.infoWithPassword("a.example", SampleData.AUTH_INFO));
    }

    @Test
    void itsOwnRgpShowsTheAddPeriod() {
        registry.quirks(Quirk.OWN_RGP);
        EppClient alpha = connect();
        assertThat(alpha.greeting().texts("epp:extURI")).contains(Voice.RGP);
        expect(1000, alpha, Commands.login("alpha", List.of("rgp")));
        expect(1000, alpha, Commands.create("a.example"));
        assertThat(alpha.send(Commands.info("a.example")).texts("rgp:rgpStatus/@s"))
                .containsExactly("addPeriod");
        now = START.plus(Duration.ofDays(5));
        assertThat(alpha.send(Commands.info("a.example")).has("rgp:infData")).isFalse();
        expect(2304, alpha, Commands.update("a.example", RgpXml.restoreRequest()));
    }

    @Test
    void itsOwnNamespaceReplacesTheStandardOne() {
        EppClient alpha = login("alpha");
        registry.quirks(Quirk.OWN_DOMAIN_NAMESPACE);
        String standard = Commands.PREFIXES.getNamespaceURI("domain");
        String check = Commands.check("a.example");
        expect(2307, alpha, check);
        assertThat(expect(1000, alpha, check.replace(standard, LegacyRegistry.OWN_DOMAIN_NAMESPACE))
                        .xml())
                .contains(LegacyRegistry.OWN_DOMAIN_NAMESPACE)
                .doesNotContain(standard);
    }

    @Test
    void aCarelessRegistryRegistersALaunchCreate() {
        registry.quirks(Quirk.IGNORES_UNKNOWN_EXTENSIONS);
        expect(1000, login("alpha"), Commands.create("a.example", LaunchXml.create("sunrise")));
    }

    @Test
    void plainTextCanStandForTheGreeting() {
        registry.quirks(Quirk.PLAIN_TEXT_GREETING);
        assertThatThrownBy(this::connect).hasMessageContaining("not speaking EPP");
    }
}
