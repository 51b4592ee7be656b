package org.launchgate.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.client.EppReply;
import org.launchgate.launch.LaunchCase;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainEdit;
import org.launchgate.sandbox.registry.RegistryDomain;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

/** AusRegistry's application-1.0, which is only a folder and a schema. Frames use default namespaces, as its toolkit does. */
class ApplicationDialectTest extends LaunchCase {
    private static final String NAMESPACE = "urn:ar:params:xml:ns:application-1.0";
    private static final String APP = "*[namespace-uri()='" + NAMESPACE + "']";

    @Override
    protected void configure() {
        rig.set("dialects", "[launch, tango, exavail, rgp, application]");
    }

    @Test
    void itIsOffByDefault(@TempDir Path folder) {
        try (Rig usual = new Rig(folder).start()) {
            Registrar client = usual.login("alpha");
            assertThat(client.send(Commands.hello()).texts("epp:extURI")).doesNotContain(NAMESPACE);
            client.expect(2103, Commands.create("off.rush", extension("create", "phase", "landrush")));
        }
        assertThat(alpha.send(Commands.hello()).texts("epp:extURI")).contains(NAMESPACE);
    }

    @Test
    void anApplicationIsMadeInThePhaseThatExAvailNamesThenChangedAndWithdrawn() {
        String phase = alpha.expect(1000, Commands.check("whole.rush", Commands.exAvail()))
                .text("exAvail:phase");
        EppReply created = alpha.expect(1001, Commands.create("whole.rush", extension("create", "phase", phase)));
        String id = idOf("whole.rush");
        assertThat(created.texts("epp:resData/" + APP + "/*")).containsExactly(id, "landrush");
        assertThat(created.texts("epp:extension/" + APP + "/*")).containsExactly(id, "landrush");
        assertThat(created.text("domain:creData/domain:name")).isEqualTo("whole.rush");

        alpha.expect(
                1000,
                Commands.update(new DomainEdit("whole.rush").registrant("holder2"), extension("update", "id", id)));
        decide(id, "pendingAllocation", null, "Auction");
        EppReply shown = alpha.expect(1000, Commands.info("whole.rush", extension("info", "id", id)));
        assertThat(shown.texts("epp:extension/" + APP + "/* | //" + APP + "/@s"))
                .containsExactly(id, "landrush", "Auction", "pendingAllocation");
        assertThat(application(alpha, "whole.rush", "landrush", id).text("domain:registrant"))
                .isEqualTo("holder2");

        beta.expect(2201, Commands.delete("whole.rush", extension("delete", "id", id)));
        alpha.expect(1000, Commands.delete("whole.rush", extension("delete", "id", id)));
        alpha.expect(2303, Commands.info("whole.rush", extension("info", "id", id)));
    }

    @Test
    void pollSpeaksItToASessionThatDeclaredIt() {
        Registrar gamma = rig.login("gamma", List.of("launch", NAMESPACE));
        gamma.expect(1001, Commands.create("won.rush", extension("create", "phase", "landrush")));
        rig.decide(idOf("won.rush"), "allocated");
        assertThat(gamma.expect(1301, Commands.poll()).text("epp:extension/" + APP + "/*/@s"))
                .isEqualTo("allocated");
        assertThat(rig.registry.received()).noneMatch(request -> request.xml().contains(NAMESPACE));
    }

    @Test
    void itsCreateNeverRegistersAName() {
        alpha.expect(2306, Commands.create("now.claims", extension("create", "phase", "claims")));
        alpha.expect(2102, Commands.create("now.rush", extension("create", "id", alpha.apply("now.rush", "landrush"))));
        assertThat(rig.registry.domains()).extracting(RegistryDomain::name).doesNotContain("now.claims", "now.rush");
    }

    private static String extension(String verb, String child, String value) {
        return "<%1$s xmlns='%2$s'><%3$s>%4$s</%3$s></%1$s>".formatted(verb, NAMESPACE, child, value);
    }
}
