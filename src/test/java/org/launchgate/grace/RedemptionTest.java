package org.launchgate.grace;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainEdit;
import org.launchgate.sandbox.HostFrames;
import org.launchgate.sandbox.RgpXml;
import org.launchgate.sandbox.registry.Quirk;
import org.launchgate.sandbox.registry.RegistryDomain;
import org.launchgate.testing.Registrar;
import org.launchgate.xml.XmlTime;

class RedemptionTest extends GraceCase {
    @ParameterizedTest
    @CsvSource({"open, P30D, P5D", "brisk, PT10H, PT5H"})
    void aDeletedNamePassesThroughRedemptionAndPendingDeleteToItsPurge(
            String zone, Duration redemption, Duration pendingDelete) {
        name = nameIn(zone);
        EppReply delete = deleted();
        assertThat(atRegistry().statusValues()).containsExactly(HOLD);
        rig.advance(redemption.minus(MOMENT));
        assertIn("redemptionPeriod");
        rig.advance(MOMENT);
        assertIn("pendingDelete");
        alpha.expect(2304, request());
        alpha.expect(2304, report());
        rig.advance(pendingDelete.minus(MOMENT));
        assertIn("pendingDelete");
        rig.advance(MOMENT);

        assertThat(registry.domain(name)).isEmpty();
        assertThat(redemptions()).isEmpty();
        assertThat(announcements()).singleElement().satisfies(message -> {
            assertThat(message.text("domain:name/@paResult")).isEqualTo("1");
            assertThat(message.text("domain:paTRID/epp:svTRID")).isEqualTo(delete.text("epp:svTRID"));
            assertThat(message.text("domain:paTRID/epp:clTRID")).isEqualTo(delete.text("epp:clTRID"));
        });
        beta.expect(1000, Commands.create(name));
        assertThat(beta.grace(name)).containsExactly("addPeriod");
    }

    @ParameterizedTest
    @CsvSource({"open, P7D", "brisk, PT6H"})
    void aRequestWithNoReportLapsesAndCanBeMadeAgain(String zone, Duration window) {
        name = nameIn(zone);
        deleted();
        alpha.expect(1000, request());
        rig.advance(window.minus(MOMENT));
        assertIn("pendingRestore");
        alpha.expect(2304, request());
        rig.advance(MOMENT);
        assertIn("redemptionPeriod");
        alpha.expect(2304, report());
        restore();
        assertThat(shownStatuses()).containsExactly("ok");
    }

    @Test
    void aLapsedRequestLeavesTheOriginalDeadlines() {
        deleted();
        rig.advance(days(25));
        alpha.expect(1000, request());
        rig.advance(days(7));
        assertIn("pendingDelete");
        rig.advance(days(3));
        assertThat(registry.domain(name)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nothingIsPurgedWhileARestoreIsPending(boolean reported) {
        deleted();
        rig.advance(days(30).minus(MOMENT));
        alpha.expect(1000, request());
        rig.advance(days(7).minus(MOMENT));
        assertIn("pendingRestore");
        if (reported) {
            alpha.expect(1000, report());
        }
        rig.advance(MOMENT);
        assertThat(registry.domain(name).isPresent()).isEqualTo(reported);
    }

    @Test
    void aSecondDeleteHasDeadlinesOfItsOwn() {
        deleted();
        rig.advance(days(20));
        restore();
        alpha.expect(1001, Commands.delete(name));
        alpha.expect(2304, report());
        rig.advance(days(30).minus(MOMENT));
        assertIn("redemptionPeriod");
    }

    @Test
    void deadlinesStayAsSetWhenTheZonesLengthsChange() {
        deleted();
        rig.set("zones.open.grace", "{redemption: P1D}").reload();
        rig.advance(days(29));
        rig.set("zones.open.grace", null).reload();
        assertIn("redemptionPeriod");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "clientDeleteProhibited",
                "serverDeleteProhibited",
                "pendingTransfer",
                "pendingDelete",
                "serverUpdateProhibited"
            })
    void aStatusThatForbidsTheDeleteOrTheHoldChangesNothing(String status) {
        RegistryDomain before = registry.addDomain(name, "alpha").withStatuses(status, LOCK);
        registry.putDomain(before);
        alpha.expect(2304, Commands.delete(name));
        beta.expect(2201, Commands.delete(name));
        assertThat(atRegistry()).isEqualTo(before);
        assertThat(redemptions()).isEmpty();
        assertThat(work("id")).isEmpty();
    }

    @Test
    void aDeleteNeedsADomainWithNoHostsUnderIt() {
        alpha.expect(2303, Commands.delete(name));
        registry.addDomain(name, "alpha");
        registry.addHost("ns." + name, "alpha");
        alpha.expect(2305, Commands.delete(name));
        assertThat(atRegistry().statuses()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "upper.open, UPPER.Open",
        "dot.open, dot.open.",
        "padded.open, '\n  padded.open '",
        "xn--bcher-kva.open, bücher.open",
        "xn--mller-kva.open, MÜLLER.OPEN.",
        "xn--kse-qla.open, XN--KSE-QLA.open"
    })
    void theNameIsFrozenHoweverItIsTyped(String held, String typed) {
        name = held;
        deleted();
        RegistryDomain before = atRegistry();
        String host = "ns." + nameIn("test");
        registry.addHost(host, "alpha");

        alpha.expect(2304, Commands.update(new DomainEdit(typed).removeStatus(HOLD)));
        alpha.expect(2304, Commands.renew(typed, before.expires(), 1));
        alpha.expect(2304, Commands.delete(typed));
        alpha.expect(2304, HostFrames.create("ns1." + typed.strip(), "192.0.2.1"));
        alpha.expect(2304, HostFrames.create("a.b." + typed.strip(), "192.0.2.1"));
        alpha.expect(2304, HostFrames.rename(host, "ns2." + typed.strip()));
        beta.expect(2304, Commands.transfer(typed, "request"));
        beta.expect(2201, Commands.delete(typed));
        beta.expect(2302, Commands.create(typed));

        assertThat(atRegistry()).isEqualTo(before);
        assertThat(alpha.grace(typed)).containsExactly("redemptionPeriod");
        alpha.expect(1000, Commands.update(typed, RgpXml.restoreRequest()));
    }

    @Test
    void theNameIsFrozenForARegistrarThatCannotSeeIt() {
        registry.quirks(Quirk.PRIVATE_INFO);
        deleted();
        beta.expect(2201, Commands.info(name));
        beta.expect(2304, Commands.transfer(name, "request"));
        beta.expect(2201, request());
        assertThat(registry.received("transfer", name)).isEmpty();
    }

    @Test
    void anAutoRenewalDuringTheHoldIsCreditedOnceEvenIfNobodyLooks() {
        registry.addDomain(name, "alpha", now().minus(days(360)), 1);
        alpha.expect(1001, Commands.delete(name));
        rig.advance(days(35));
        assertThat(registry.domain(name)).isEmpty();
        assertThat(ledger()).containsExactly("autoRenewCredit 1");
    }

    @Test
    void aRenewalLongBeforeTheExpiryIsNotCreditedAsAnAutoRenewal() {
        deleted();
        registry.changeDomain(
                name, domain -> domain.withExpires(domain.expires().plus(days(365))));
        assertIn("redemptionPeriod");
        assertThat(ledger()).isEmpty();
    }

    @Test
    void whereExpiredNamesAreDroppedRedemptionEndsAtTheExpiry() {
        registry.quirks(Quirk.DROPS_EXPIRED);
        name = nameIn("drops");
        Instant expiry =
                registry.addDomain(name, "alpha", now().minus(days(355)), 1).expires();
        assertThat(alpha.expect(1001, Commands.delete(name)).xml())
                .contains("redemption ends at the expiry, " + XmlTime.format(expiry));
        advanceTo(expiry.minus(MOMENT));
        assertIn("redemptionPeriod");
        rig.advance(MOMENT);
        assertThat(redemptions()).isEmpty();
        assertThat(announcements()).hasSize(1);
    }

    @Test
    void aDistantExpiryDoesNotShortenRedemption() {
        name = nameIn("drops");
        assertThat(deleted().xml()).doesNotContain("expiry");
        rig.advance(days(30).minus(MOMENT));
        assertIn("redemptionPeriod");
    }

    @Test
    void aPurgeWaitsInSightForARegistrarWithNoPassword() {
        registry.addDomain(name, "gamma");
        Registrar gamma = rig.login("gamma");
        gamma.expect(1001, Commands.delete(name));
        gamma.logOut();
        rig.advance(days(40));
        assertThat(work("state")).containsExactly("waitingForLogin");
        assertThat(atRegistry().statusValues()).containsExactly(HOLD);

        gamma = rig.login("gamma");
        rig.catchUp();
        assertThat(registry.domain(name)).isEmpty();
        gamma.logOut();
    }

    private void assertIn(String status) {
        assertThat(alpha.grace(name)).containsExactly(status);
        assertThat(shownStatuses()).containsExactly("pendingDelete");
        assertThat(redemptions()).containsExactly(status);
        assertThat(atRegistry().statusValues()).containsExactly(HOLD);
    }
}
