package org.launchgate.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.ContactFrames;
import org.launchgate.sandbox.DomainEdit;
import org.launchgate.sandbox.DomainOrder;
import org.launchgate.sandbox.HostFrames;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.TangoXml;
import org.launchgate.sandbox.registry.RegistryDomain;
import org.launchgate.sandbox.registry.SampleData;

class ApplicationsTest extends LaunchCase {

    @Test
    void anApplicationGetsAnIdAndShowsWhatWasSentButIsNotAtTheRegistry() {
        DomainOrder order =
                new DomainOrder("shown.rush").contact("tech", "holder2").password("a <b> & c");
        EppReply created = alpha.expect(1001, Commands.create(order, LaunchXml.create("landrush")));
        String id = created.text("launch:creData/launch:applicationID");
        EppReply shown = application(alpha, "shown.rush", "landrush", id);

        assertThat(id).matches("[0-9a-f]{38}").isNotEqualTo(alpha.apply("shown.rush", "landrush"));
        assertThat(shown.texts("domain:registrant | //domain:contact | //domain:hostObj | //domain:clID | //domain:pw"))
                .containsExactly("holder1", "holder2", "ns1.dns.test", "alpha", "a <b> & c");
        assertThat(shown.text("domain:status/@s")).isEqualTo("pendingCreate");
        assertThat(shown.text("domain:crDate")).isEqualTo(created.text("domain:crDate"));
        assertThat(rig.registry.received("create", "shown.rush")).isEmpty();

        rig.decide(id, "rejected");
        EppReply decided = application(alpha, "shown.rush", "landrush", id);
        assertThat(decided.text("domain:roid")).isEqualTo(shown.text("domain:roid"));
        assertThat(decided.has("domain:authInfo | //domain:status[@s='pendingCreate']"))
                .isFalse();
    }

    @Test
    void withoutItsIdNoCommandReachesAnApplication() {
        String id = alpha.apply("unnamed.rush", "landrush");
        alpha.expect(2303, Commands.info("unnamed.rush"));
        alpha.expect(2303, Commands.info("unnamed.rush", LaunchXml.info("landrush", null)));
        alpha.expect(2303, Commands.delete("unnamed.rush"));
        assertThat(rig.status(id)).isEqualTo("validated");
    }

    @Test
    void aCommandMustNameTheApplicationsOwnNameAndPhase() {
        String id = alpha.apply("exact.rush", "landrush");
        commands("exact.rush", "sunrise", id).forEach(frame -> alpha.expect(2306, frame));
        commands("other.rush", "landrush", id).forEach(frame -> alpha.expect(2303, frame));
        commands("exact.rush", "landrush", "unknown").forEach(frame -> alpha.expect(2303, frame));
        commands("exact.rush", "landrush", id).forEach(frame -> alpha.expect(1000, frame));
        commands("exact.rush", "landrush", id).forEach(frame -> alpha.expect(2303, frame));
    }

    @Test
    void anotherRegistrarLearnsNeitherPhaseNorStatus() {
        String id = alpha.apply("secret.rush", "landrush");
        assertThat(beta.expect(1000, Commands.check("secret.rush")).text("domain:name/@avail"))
                .isEqualTo("1");
        commands("secret.rush", "landrush", id).forEach(frame -> beta.expect(2201, frame));
        rig.decide(id, "rejected");
        commands("secret.rush", "sunrise", id).forEach(frame -> beta.expect(2201, frame));
        beta.expect(2201, Commands.infoWithPassword("secret.rush", SampleData.AUTH_INFO, TangoXml.info(id)));
    }

    @Test
    void aRegistrarIsTheSameInAnyLetterCase() {
        String id = alpha.apply("case.rush", "landrush");
        assertThat(application(rig.login("ALPHA"), "case.rush", "landrush", id).text("launch:applicationID"))
                .isEqualTo(id);
    }

    @Test
    void aZoneWithoutApplicationsTakesNoUpdateOrDeleteOfOne() {
        alpha.expect(1000, Commands.create("alive.open"));
        alpha.expect(2102, Commands.update("alive.open", LaunchXml.update("open", "any")));
        alpha.expect(2102, Commands.delete("alive.open", LaunchXml.delete("open", "any")));
        assertThat(rig.registry.received("delete", "alive.open")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"allocated", "rejected"})
    void aDecidedApplicationCannotChange(String status) {
        String name = status + ".rush";
        String id = alpha.apply(name, "landrush");
        rig.decide(id, status);
        alpha.expect(2304, Commands.update(name, LaunchXml.update("landrush", id)));
        alpha.expect(2304, Commands.delete(name, LaunchXml.delete("landrush", id)));
    }

    @Test
    void aRegisteredNameTakesNoApplication() {
        rig.registry.addDomain("taken.rush", "beta");
        alpha.expect(2302, create("taken.rush", "landrush"));
    }

    @Test
    void theContactsAndHostsMustExistAndOneUnderTheNameComesAfterAllocation() {
        String general = LaunchXml.create("landrush");
        alpha.expect(2303, Commands.create(new DomainOrder("needs.rush").contact("admin", "nobody"), general));
        String elsewhere = Commands.create(new DomainOrder("needs.rush").nameServers("ns.none.test"), general);
        assertThat(alpha.expect(2303, elsewhere).message())
                .contains("ns.none.test")
                .doesNotContain("allocation");
        String under = Commands.create(new DomainOrder("needs.rush").nameServers("NS.needs.rush"), general);
        assertThat(alpha.expect(2303, under).message()).contains("after allocation");

        rig.registry.addHost("ns.needs.rush", "alpha");
        String id = alpha.expect(1001, under).text("launch:applicationID");
        update(2303, new DomainEdit("needs.rush").registrant("nobody"), id);
        update(2303, new DomainEdit("needs.rush").addNameServer("ns2.needs.rush"), id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reject", "withdraw", "update"})
    void itsContactsAndHostsAreHeldUntilItLetsThemGo(String how) {
        String name = "held-" + how + ".rush";
        String host = how + ".dns.test";
        rig.registry.addContact(how, "alpha");
        rig.registry.addHost(host, "alpha");
        DomainOrder order = new DomainOrder(name).contact("tech", how).nameServers(host);
        String id = alpha.expect(1001, Commands.create(order, LaunchXml.create("landrush")))
                .text("launch:applicationID");
        alpha.expect(2305, ContactFrames.delete(how));
        alpha.expect(2305, HostFrames.delete(host.toUpperCase(Locale.ROOT)));
        alpha.expect(2305, HostFrames.rename(host, "renamed.dns.test"));
        alpha.expect(1000, ContactFrames.changeEmail(how, "new@example.com"));

        switch (how) {
            case "reject" -> rig.decide(id, "rejected");
            case "withdraw" -> alpha.expect(1000, Commands.delete(name, LaunchXml.delete("landrush", id)));
            default ->
                update(1000, new DomainEdit(name).removeContact("tech", how).removeNameServer(host), id);
        }
        alpha.expect(1000, ContactFrames.delete(how));
        alpha.expect(1000, HostFrames.delete(host));
    }

    @Test
    void theDomainIsCreatedAsTheLastUpdateLeftIt() {
        DomainOrder order = new DomainOrder("edited.rush").years(3);
        String id = alpha.expect(1001, Commands.create(order, LaunchXml.create("landrush"), Commands.secDns(1)))
                .text("launch:applicationID");
        DomainEdit edit = new DomainEdit("edited.rush")
                .addNameServer("ns2.dns.test")
                .removeNameServer("NS1.dns.test")
                .registrant("holder3")
                .password("Another-auth-8");
        update(1000, edit, id, dnssec("<s:add>" + ds(2) + ds(3) + "</s:add>"));
        update(1000, new DomainEdit("edited.rush"), id, dnssec("<s:rem>" + ds(1) + "</s:rem>"));
        update(2306, new DomainEdit("edited.rush").addStatus("clientHold").registrant("holder2"), id);
        rig.decide(id, "allocated");

        RegistryDomain domain = rig.registry.domain("edited.rush").orElseThrow();
        assertThat(domain.nameServers()).containsExactly("ns2.dns.test");
        assertThat(domain.keyTags()).containsExactly("2", "3");
        assertThat(List.of(domain.registrant(), domain.password())).containsExactly("holder3", "Another-auth-8");
        assertThat(domain.expires()).isEqualTo("2033-01-01T00:00:00Z");
    }

    @Test
    void removingEveryDsRecordLeavesNoExtensionToReplay() {
        String id = alpha.expect(
                        1001, Commands.create("unsigned.rush", LaunchXml.create("landrush"), Commands.secDns(1)))
                .text("launch:applicationID");
        update(1000, new DomainEdit("unsigned.rush"), id, dnssec("<s:rem><s:all>true</s:all></s:rem>"));
        rig.decide(id, "allocated");
        assertThat(rig.registry.received("create", "unsigned.rush").get(0).xml())
                .doesNotContain("extension");
    }

    @Test
    void aPendingRegistrationBlocksEveryoneAndShowsOnlyToItsSponsor() {
        assertThat(alpha.expect(1001, create("clinic.vetted", "custom/vetting")).has("epp:extension"))
                .isFalse();
        alpha.expect(2302, Commands.create("clinic.vetted"));
        beta.expect(2302, Commands.create("clinic.vetted"));
        assertThat(alpha.expect(1000, Commands.info("clinic.vetted")).text("domain:status/@s"))
                .isEqualTo("pendingCreate");
        alpha.expect(2304, Commands.delete("clinic.vetted"));
        beta.expect(2303, Commands.info("clinic.vetted"));
        beta.expect(2303, Commands.info("clinic.vetted", LaunchXml.info("custom/vetting", null)));
        beta.expect(2303, Commands.delete("clinic.vetted"));
    }

    @ParameterizedTest
    @CsvSource({"granted.vetted, custom/vetting, false", "granted.rush, landrush, true"})
    void afterAllocationALaunchInfoShowsTheDecisionToTheApplicantAlone(String name, String phase, boolean hasId) {
        alpha.expect(1001, create(name, phase));
        decide(idOf(name), "allocated", "auction", "Highest bid");

        EppReply own = application(alpha, name, phase, null);
        assertThat(own.texts("launch:status | //launch:status/@*")).containsOnly("Highest bid", "allocated", "auction");
        assertThat(own.has("launch:applicationID")).isEqualTo(hasId);
        assertThat(application(beta, name, phase, null).xml()).doesNotContain("Highest bid", "auction", idOf(name));
    }

    private static List<String> commands(String name, String phase, String id) {
        return List.of(
                Commands.info(name, LaunchXml.info(phase, id)),
                Commands.update(name, LaunchXml.update(phase, id)),
                Commands.delete(name, LaunchXml.delete(phase, id)));
    }

    private void update(int code, DomainEdit edit, String id, String... others) {
        alpha.expect(code, Commands.update(edit, LaunchXml.update("landrush", id), String.join("", others)));
    }

    private static String dnssec(String change) {
        return "<s:update xmlns:s='urn:ietf:params:xml:ns:secDNS-1.1'>" + change + "</s:update>";
    }

    private static String ds(int tag) {
        return "<s:dsData><s:keyTag>%d</s:keyTag><s:alg>13</s:alg><s:digestType>2</s:digestType><s:digest>%064x</s:digest></s:dsData>"
                .formatted(tag, tag);
    }
}
