package org.launchgate.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.TangoXml;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

class ClaimsTest extends LaunchCase {
    private static final Instant NOW = Rig.START;
    private static final Instant TOMORROW = NOW.plus(Duration.ofDays(1));

    @Override
    protected void configure() {
        for (String label : List.of("window", "expiry", "shared", "drafted", "upper", "lost", "xn--mller-kva")) {
            rig.clearinghouse.list(label, NOW.minus(Duration.ofDays(30)));
        }
        rig.clearinghouse.list("day", NOW.minus(Duration.ofDays(1)));
        rig.clearinghouse.list("almost", NOW.minus(Duration.ofDays(1)).plusSeconds(1));
        rig.clearinghouse.writeTo(rig.folder);
        rig.write("local.csv", """
                1,2030-01-01T00:00:00Z
                DNL,lookup-key,insertion-datetime
                shared,local/1,2029-01-01T00:00:00Z
                drafted,local/2,2029-01-01T00:00:00Z
                """);
        rig.set("validators.local", "{dnl: local.csv}")
                .set("zones.claims.noticeWindow", "P2D")
                .set("registrars.beta.drafts", "true");
    }

    @BeforeEach
    void rewind() {
        rig.clock.set(NOW);
    }

    @Test
    void aClaimsCheckEchoesTheNamesWithTheirKeysAndNoAvailability() {
        List<String> names = List.of("BRAND.claims", "none.claims", "fresh.claims.", "müller.claims", "BRAND.claims");
        EppReply reply = alpha.expect(1000, Commands.check(names, LaunchXml.claimsCheck("claims")));

        assertThat(reply.texts("launch:name")).isEqualTo(names);
        assertThat(reply.texts("launch:name/@exists")).containsExactly("1", "0", "1", "1", "1");
        assertThat(reply.texts("launch:claimKey")).hasSize(4).allMatch(key -> key.startsWith("sandbox/"));
        assertThat(reply.text("launch:phase")).isEqualTo("claims");
        assertThat(reply.has("epp:resData")).isFalse();
    }

    @Test
    void aTrademarkCheckIgnoresThePhaseAndAClaimsCheckDoesNot() {
        EppReply claims = alpha.expect(1000, Commands.check("brand.dawn", LaunchXml.claimsCheck("sunrise")));
        EppReply marks =
                alpha.expect(1000, Commands.check(List.of("brand.dawn", "none.dawn"), LaunchXml.trademarkCheck()));

        assertThat(claims.text("launch:name/@exists")).isEqualTo("0");
        assertThat(marks.texts("launch:name/@exists")).containsExactly("1", "0");
        assertThat(marks.has("launch:phase | //epp:resData")).isFalse();
        alpha.expect(2306, Commands.check("brand.dawn", LaunchXml.claimsCheck("claims")));
    }

    @Test
    void neitherCheckIsOfferedOutsideTheZonesOrWithoutAList(@TempDir Path folder) {
        try (Rig bare = new Rig(folder)
                .set("validators.tmch.dnl", null)
                .set("zones", "{open: {}}")
                .start()) {
            Registrar client = bare.login("alpha");
            for (String form : List.of(LaunchXml.claimsCheck("open"), LaunchXml.trademarkCheck())) {
                alpha.expect(2307, Commands.check(List.of("brand.open", "brand.elsewhere"), form));
                client.expect(2307, Commands.check("brand.open", form));
            }
        }
    }

    @Test
    void anAcceptanceLiesWithinTheWindowAndNotInTheFuture() {
        Instant oldest = NOW.minus(Duration.ofDays(2));
        register(2306, "window", LaunchXml.notice("window", TOMORROW, oldest.minusMillis(1)));
        register(2306, "window", LaunchXml.notice("window", TOMORROW, NOW.plusMillis(1)));
        register(1000, "window", LaunchXml.notice("window", TOMORROW, oldest));
    }

    @Test
    void aNoticeIsGoodUntilItsNotAfter() {
        register(2306, "expiry", LaunchXml.notice("expiry", NOW.minusSeconds(1), NOW.minusSeconds(60)));
        register(1000, "expiry", LaunchXml.notice("expiry", NOW, NOW));
    }

    @Test
    void aTmchNoticeIdHasItsFormAndItsChecksumInEitherCase() {
        String id = LaunchXml.noticeId("upper", TOMORROW);
        register(2003, "upper");
        register(2005, "upper", LaunchXml.notice(null, "not-an-id", TOMORROW, NOW));
        register(2005, "upper", LaunchXml.notice(null, id + "0", TOMORROW, NOW));
        register(2306, "upper", notice("brand"));
        register(2306, "upper", LaunchXml.notice(null, id, TOMORROW.plusSeconds(1), NOW));
        register(2306, "upper", LaunchXml.notice("nobody", id, TOMORROW, NOW));
        register(1000, "upper", LaunchXml.notice("tmch", id.toUpperCase(Locale.ROOT), TOMORROW, NOW));
    }

    @Test
    void aNoticeThatIsNotOwedMustStillPassAndIsNotReported() {
        register(2306, "unlisted", notice("brand"));
        register(1000, "unlisted", notice("unlisted"));
        assertThat(rows("unlisted")).isEmpty();
    }

    @Test
    void aLabelListedForLessThanADayNeedsNoNotice() {
        alpha.expect(2003, Commands.create("day.claims"));
        alpha.expect(1000, Commands.create("almost.claims"));
        assertThat(rows("almost"))
                .singleElement()
                .asString()
                .matches(".*,recent-dnl-insertion,9990,.*,recent-dnl-insertion");
    }

    @Test
    void eachValidatorThatListsTheLabelIsOwedANotice() {
        String local = LaunchXml.notice("local", "any form at all", TOMORROW, NOW);
        EppReply keys = alpha.expect(1000, Commands.check("shared.claims", LaunchXml.claimsCheck("claims")));
        assertThat(keys.texts("launch:claimKey/@validatorID")).containsExactly("tmch", "local");

        assertThat(register(2003, "shared", notice("shared")).message()).contains("local");
        assertThat(register(2003, "shared", local).message()).contains("tmch");
        register(1000, "shared", local, notice("shared"));
    }

    @Test
    void aClientWrittenToTheDraftsGetsOneKeyAndOwesOneNotice() {
        EppReply keys = beta.expect(1000, Commands.check("drafted.claims", LaunchXml.claimsCheck("claims")));
        assertThat(keys.texts("launch:claimKey/@validatorID")).containsExactly("tmch");
        beta.expect(2003, create("drafted.claims", "claims"));
        beta.expect(1000, create("drafted.claims", "claims", notice("drafted")));
    }

    @Test
    void theChecksumIsOfTheALabel() {
        register(1000, "Müller", notice("xn--mller-kva"));
    }

    @Test
    void tangoIsPointedToLaunchForTheNotice() {
        EppReply refusal = alpha.expect(2003, Commands.create("brand.claims", TangoXml.create("claims")));
        assertThat(refusal.message()).contains("launch-1.0");
    }

    @Test
    void aLordnRowSurvivesALostReply() {
        rig.registry.once("create", "lost.claims", Fault.doAndHangUp());
        rig.login("gamma").expect(2500, create("lost.claims", "claims", notice("lost")));
        Registrar again = rig.login("gamma");
        rig.advance(Duration.ofMinutes(1));

        String roid = rig.registry.domain("lost.claims").orElseThrow().roid();
        assertThat(rows("lost"))
                .singleElement()
                .asString()
                .startsWith(roid + ",lost.claims," + LaunchXml.noticeId("lost", TOMORROW) + ",9992,");
        again.expect(2302, create("lost.claims", "claims", notice("lost")));
        assertThat(rows("lost")).hasSize(1);
    }

    @Test
    void aCreateThatTheRegistryRefusesLeavesNoRowAndNoBlock() {
        rig.registry.once("create", "fresh.claims", Fault.refuse(2104));
        register(2104, "fresh", notice("fresh"));
        assertThat(rows("fresh")).isEmpty();
        register(1000, "fresh", notice("fresh"));
        assertThat(rows("fresh")).hasSize(1);
    }

    private EppReply register(int code, String label, String... notices) {
        return alpha.expect(code, create(label + ".claims", "claims", notices));
    }

    private List<String> rows(String label) {
        return lordn("claims", "claims").stream()
                .filter(row -> row.contains("," + label + ".claims,"))
                .toList();
    }
}
