package org.launchgate.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainOrder;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.registry.Quirk;

/** A registry that shouts its names, uses default namespaces, shows an empty ns and keeps info private. */
class QuirkyRegistryTest extends LaunchCase {

    @Override
    protected void configure() {
        rig.registry.quirks(
                Quirk.UPPER_CASE_NAMES,
                Quirk.DEFAULT_NAMESPACES,
                Quirk.EMPTY_NS,
                Quirk.PRIVATE_INFO,
                Quirk.IGNORES_UNKNOWN_EXTENSIONS);
    }

    @Test
    void anApplicationGoesAllTheWayAndItsInfoIsTidy() {
        String mark = LaunchXml.create("sunrise", rig.signedMark("bare"));
        String id = beta.expect(1001, Commands.create(new DomainOrder("bare.dawn").nameServers(), mark))
                .text("launch:applicationID");
        rig.decide(id, "allocated");

        assertThat(application(beta, "bare.dawn", "sunrise", null).xml())
                .contains("<domain:infData", "<launch:infData", "<mark:markName>Mark of bare<")
                .endsWith("</epp>");
        assertThat(lordn("dawn", "sunrise")).anyMatch(row -> row.contains(",bare.dawn,"));
        alpha.expect(2201, Commands.info("bare.dawn", LaunchXml.infoWithMarks("sunrise", null)));
    }

    @Test
    void hostsAndNamesAreFoundInItsAnswers() {
        rig.registry.addDomain("taken.rush", "beta");
        alpha.expect(2302, create("taken.rush", "landrush"));
        alpha.expect(1001, create("free.rush", "landrush"));
        alpha.expect(
                2303,
                Commands.create(
                        new DomainOrder("free.rush").nameServers("ns.none.test"), LaunchXml.create("landrush")));
    }

    @Test
    void aCheckEchoesTheNamesAsSent() {
        rig.registry.addDomain("taken.open", "beta");
        List<String> names = List.of("free.open", "Taken.open", "nic.open", "free.elsewhere");
        EppReply reply = alpha.expect(1000, Commands.check(names));
        assertThat(reply.texts("domain:name")).isEqualTo(names);
        assertThat(reply.texts("domain:name/@avail")).containsExactly("1", "0", "0", "1");
    }

    @Test
    void variantsAreJudgedThoughTheirInfoIsRefused() {
        alpha.expect(1000, Commands.create("cafe.idn"));
        beta.expect(2306, Commands.create("café.idn"));
        rig.advance(Duration.ofMinutes(1));
        alpha.expect(1000, Commands.create("café.idn"));
        EppReply states = beta.expect(1000, Commands.check(List.of("café.idn", "cafe.idn"), Commands.exAvail()));
        assertThat(states.texts("exAvail:state/@s")).containsExactly("activatedVariant", "unavailable");
    }
}
