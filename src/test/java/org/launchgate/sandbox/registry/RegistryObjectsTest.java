package org.launchgate.sandbox.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.client.EppClient;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.ContactFrames;
import org.launchgate.sandbox.DomainEdit;
import org.launchgate.sandbox.DomainOrder;
import org.launchgate.sandbox.HostFrames;

class RegistryObjectsTest extends RegistryCase {
    private static final String NAME = "fish.example";

    private final EppClient alpha = login("alpha");

    @Test
    void aDomainLivesFromCreateToAFinalDelete() {
        expect(2303, alpha, Commands.create(new DomainOrder(NAME).registrant("nobody")));
        expect(2303, alpha, Commands.create(new DomainOrder(NAME).nameServers("ns.nowhere.test")));
        expect(2005, alpha, Commands.create("-fish.example"));
        expect(1000, alpha, Commands.create(new DomainOrder("FISH.example").years(2), Commands.secDns(7)));
        expect(2302, alpha, Commands.create(NAME));
        assertThat(alpha.send(Commands.check(List.of(NAME, "free.example"))).texts("domain:name/@avail"))
                .containsExactly("0", "1");

        EppReply info = expect(1000, alpha, Commands.info(NAME));
        assertThat(info.texts("domain:status/@s | //domain:exDate | //domain:pw | //secDNS:keyTag"))
                .containsExactly("ok", "2029-01-10T12:00:00Z", SampleData.AUTH_INFO, "7");
        EppClient beta = login("beta");
        assertThat(expect(1000, beta, Commands.info(NAME)).has("domain:pw")).isFalse();
        expect(2201, beta, Commands.delete(NAME));

        expect(1000, alpha, Commands.delete(NAME));
        expect(2303, alpha, Commands.info(NAME));
        String roid = info.text("domain:roid");
        assertThat(registry.journal())
                .containsExactly(
                        new RegistryChange("create", "domain", NAME, roid, "alpha", START),
                        new RegistryChange("delete", "domain", NAME, roid, "alpha", START));
    }

    @Test
    void aLockedDomainTakesOnlyTheUpdateThatUnlocksIt() {
        registry.addDomain(NAME, "alpha");
        expect(2003, alpha, Commands.update(NAME));
        expect(2306, alpha, Commands.update(new DomainEdit(NAME).addStatus("serverHold")));
        expect(1000, alpha, Commands.update(new DomainEdit(NAME).addStatus("clientUpdateProhibited", "R&D <lock>")));
        assertThat(alpha.send(Commands.info(NAME)).text("domain:status")).isEqualTo("R&D <lock>");

        expect(2304, alpha, Commands.update(new DomainEdit(NAME).addStatus("clientHold")));
        expect(
                2304,
                alpha,
                Commands.update(new DomainEdit(NAME)
                        .removeStatus("clientUpdateProhibited")
                        .addStatus("clientHold")));
        expect(1000, alpha, Commands.update(new DomainEdit(NAME).removeStatus("clientUpdateProhibited")));
        expect(2306, alpha, Commands.update(new DomainEdit(NAME).removeStatus("clientHold")));
    }

    @Test
    void aRefusedUpdateChangesNothing() {
        RegistryDomain before = registry.addDomain(NAME, "alpha");
        expect(
                2303,
                alpha,
                Commands.update(new DomainEdit(NAME).addStatus("clientHold").registrant("nobody")));
        assertThat(domain(NAME)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"client", "server"})
    void prohibitionsHold(String setter) {
        registry.putDomain(registry.addDomain(NAME, "alpha")
                .withStatuses(setter + "DeleteProhibited", setter + "RenewProhibited", setter + "TransferProhibited"));
        expect(2304, alpha, Commands.delete(NAME));
        expect(2304, alpha, Commands.renew(NAME, domain(NAME).expires(), 1));
        expect(2304, login("beta"), Commands.transfer(NAME, "request"));
    }

    @Test
    void renewalIsAskedForOrComesAtTheExpiry() {
        registry.addDomain(NAME, "alpha", START, 1);
        expect(2306, alpha, Commands.renew(NAME, START, 1));
        expect(2306, alpha, Commands.renew(NAME, domain(NAME).expires(), 10));
        expect(1000, alpha, Commands.renew(NAME, domain(NAME).expires(), 1));
        Instant expiry = Instant.parse("2029-01-10T12:00:00Z");
        now = expiry.minusMillis(1);
        assertThat(domain(NAME).expires()).isEqualTo(expiry);
        now = expiry;
        assertThat(domain(NAME).expires()).isEqualTo("2030-01-10T12:00:00Z");

        registry.quirks(Quirk.DROPS_EXPIRED);
        now = domain(NAME).expires();
        assertThat(registry.domain(NAME)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "approve,alpha,beta,clientApproved",
        "reject,alpha,alpha,clientRejected",
        "cancel,beta,alpha,clientCancelled"
    })
    void aTransferIsEndedByTheRightParty(String op, String actor, String sponsorAfter, String status) {
        registry.addDomain(NAME, "alpha");
        EppClient beta = login("beta");
        expect(2202, beta, Commands.transfer(NAME, "request", "wrong"));
        expect(1001, beta, Commands.transfer(NAME, "request"));
        expect(2300, beta, Commands.transfer(NAME, "request"));
        expect(2304, alpha, Commands.delete(NAME));
        expect(2201, actor.equals("alpha") ? beta : alpha, Commands.transfer(NAME, op));
        expect(1000, login(actor), Commands.transfer(NAME, op));
        expect(2301, login(actor), Commands.transfer(NAME, op));
        assertThat(beta.send(Commands.transfer(NAME, "query")).text("domain:trStatus"))
                .isEqualTo(status);
        assertThat(domain(NAME).sponsor()).isEqualTo(sponsorAfter);
        assertThat(domain(NAME).statuses()).isEmpty();
    }

    @Test
    void anUnansweredTransferIsApprovedAsOfItsFifthDay() {
        registry.addDomain(NAME, "alpha", START, 1);
        expect(1001, login("beta"), Commands.transfer(NAME, "request"));
        Instant deadline = START.plus(Duration.ofDays(5));
        now = deadline.minusMillis(1);
        assertThat(domain(NAME).sponsor()).isEqualTo("alpha");
        now = deadline.plus(Duration.ofDays(1));
        assertThat(login("beta").send(Commands.poll()).text("domain:trStatus")).isEqualTo("serverApproved");
        assertThat(domain(NAME).transferred()).isEqualTo(deadline);
        assertThat(domain(NAME).expires()).isEqualTo("2029-01-10T12:00:00Z");
    }

    @Test
    void aSubordinateHostHoldsItsDomainUntilItIsRenamed() {
        registry.addDomain(NAME, "alpha");
        expect(2201, login("beta"), HostFrames.create("ns.fish.example"));
        expect(1000, alpha, HostFrames.create("ns.fish.example", "192.0.2.1"));
        expect(1000, alpha, Commands.create(new DomainOrder("user.example").nameServers("ns.fish.example")));
        expect(2305, alpha, Commands.delete(NAME));
        expect(2305, alpha, HostFrames.delete("ns.fish.example"));
        expect(1000, alpha, HostFrames.rename("ns.fish.example", "ns.other.test"));
        assertThat(domain("user.example").nameServers()).containsExactly("ns.other.test");
        expect(1000, alpha, Commands.delete(NAME));
    }

    @Test
    void aContactIsSeenOnlyByItsSponsorAndKeptWhileNamed() {
        expect(1000, alpha, ContactFrames.create("tech9"));
        expect(1000, alpha, ContactFrames.changeEmail("tech9", "new@example.com"));
        assertThat(alpha.send(ContactFrames.info("tech9")).texts("contact:city | //contact:email"))
                .containsExactly("Utrecht", "new@example.com");
        EppClient beta = login("beta");
        expect(2201, beta, ContactFrames.info("tech9"));
        assertThat(beta.send(ContactFrames.check("tech9", "free9")).texts("contact:id/@avail"))
                .containsExactly("0", "1");
        expect(1000, beta, Commands.create(new DomainOrder(NAME).contact("tech", "tech9")));
        expect(2305, alpha, ContactFrames.delete("tech9"));
        expect(1000, beta, Commands.update(new DomainEdit(NAME).removeContact("tech", "tech9")));
        expect(1000, alpha, ContactFrames.delete("tech9"));
    }
}
