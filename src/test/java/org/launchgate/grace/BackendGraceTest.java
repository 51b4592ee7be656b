package org.launchgate.grace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.launchgate.config.ConfigException;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.sandbox.registry.Quirk;
import org.launchgate.sandbox.registry.RegistryRequest;

/** One zone leaves its grace periods to the registry, and the others do not. */
class BackendGraceTest extends GraceCase {
    private static final String RGP = Commands.PREFIXES.getNamespaceURI("rgp");

    @Override
    void configure() {
        rig.set("zones.theirs.rgp", "backend");
    }

    @Override
    @BeforeEach
    void logIn() {
        registry.quirks(Quirk.OWN_RGP);
        super.logIn();
    }

    @Test
    void theLoginKeepsTheUriAndTheGreetingHasItOnce() {
        assertThat(alpha.raw().greeting().texts("epp:extURI")).containsOnlyOnce(RGP);
        assertThat(registry.received("login", ""))
                .isNotEmpty()
                .allSatisfy(login -> assertThat(login.xml()).contains(RGP).doesNotContain("launch-1.0"));
    }

    @Test
    void commandsAndAnswersPassAsTheBytesThatCame() {
        name = nameIn("theirs");
        registry.addDomain(name, "alpha");
        String answer = """
                <?xml version='1.0'?>
                <epp xmlns='urn:ietf:params:xml:ns:epp-1.0'> <response><result code='1000'><msg>Fine</msg></result>
                  <extension><r:upData xmlns:r='%s'><r:rgpStatus s='pendingRestore'/></r:upData></extension>
                  <trID><svTRID>THEIRS-1</svTRID></trID></response></epp>""".formatted(RGP);
        registry.faults(request -> request.name().equals(name) ? Fault.answerWith(answer) : Fault.none());
        List<String> frames = Stream.of(Commands.info(name), renew(1), Commands.delete(name), request(), report())
                .map(frame -> frame.replace("<command>", "<command>  <!-- as typed -->"))
                .toList();
        for (String frame : frames) {
            assertThat(alpha.send(frame).xml()).isEqualTo(answer);
        }
        assertThat(received()).isEqualTo(frames);
    }

    @Test
    void theGatewayAddsNoPeriodNoCommandAndNoLedgerRow() {
        name = nameIn("theirs");
        alpha.expect(1000, Commands.create(name));
        alpha.expect(1000, renew(1));
        beta.expect(1001, Commands.transfer(name, "request"));
        alpha.expect(1000, Commands.transfer(name, "approve"));
        assertThat(beta.grace(name)).as("the registry's own").containsExactly("addPeriod");
        rig.advance(days(6));
        beta.expect(1000, Commands.delete(name));
        assertThat(received()).hasSize(6);
        assertThat(ledger()).isEmpty();
    }

    @Test
    void theOtherZonesAreStillTheGateways() {
        deleted();
        assertThat(alpha.grace(name)).containsExactly("redemptionPeriod");
        restore();
        assertThat(received()).noneMatch(frame -> frame.contains(RGP));
    }

    @Test
    void aZoneWithHeldNamesCannotBeHandedToTheRegistry() {
        name = nameIn("brisk");
        deleted();
        rig.set("zones.brisk.rgp", "backend");
        assertThatThrownBy(rig::reload).isInstanceOf(ConfigException.class).hasMessageContaining("brisk");
        alpha.expect(2304, change());
    }

    private List<String> received() {
        return registry.received().stream()
                .filter(request -> request.name().equals(name))
                .map(RegistryRequest::xml)
                .toList();
    }
}
