package org.launchgate.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.TangoXml;
import org.launchgate.testing.Rig;

class PhasesTest extends LaunchCase {
    private static final Instant LANDRUSH = Instant.parse("2030-02-01T00:00:00Z");
    private static final Instant CLAIMS = Instant.parse("2030-02-15T00:00:00Z");

    @Override
    protected void configure() {
        rig.set("zones.later.phases", "[{id: early, phase: open, start: '2031-01-01T00:00:00Z'}]")
                .set("zones/inner.rush", "{}")
                .set("zones.both.phases", """
                        [{id: rush, phase: landrush, mode: application},
                         {id: signed, phase: sunrise, mode: application, marks: [signedMark]},
                         {id: ga, phase: claims, claims: true}]""");
    }

    @BeforeEach
    void rewind() {
        rig.clock.set(Rig.START);
    }

    @Test
    void aPhaseIncludesItsStartAndExcludesItsEnd() {
        String mark = rig.signedMark("edge");
        rig.clock.set(LANDRUSH.minusMillis(1));
        alpha.expect(1001, create("edge.dawn", "sunrise", mark));
        alpha.expect(2306, create("other.dawn", "claims/landrush"));
        rig.clock.set(LANDRUSH);
        alpha.expect(2306, create("edge.dawn", "sunrise", mark));
        alpha.expect(1001, create("other.dawn", "claims/landrush"));
    }

    @Test
    void withNoActivePhaseEveryCreateIsRefused() {
        alpha.expect(2306, Commands.create("a.later"));
        alpha.expect(2306, create("a.later", "open"));
        alpha.expect(2306, Commands.create("a.later", TangoXml.create(null)));
        assertThat(rig.registry.received("create", "a.later")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"claims", "landrush", "claims/landrush"})
    void anAliasFindsThePhaseAndEveryAnswerMirrorsIt(String phase) {
        rig.clock.set(LANDRUSH);
        String name = "alias" + phase.length() + ".dawn";
        EppReply created = alpha.expect(1001, create(name, phase));
        EppReply shown = application(alpha, name, phase, created.text("launch:applicationID"));
        EppReply checked = alpha.expect(1000, Commands.check(name, LaunchXml.claimsCheck(phase)));

        for (EppReply reply : List.of(created, shown, checked)) {
            assertThat(reply.texts("launch:phase | //launch:phase/@name")).containsExactly(phase.split("/", -1));
        }
        assertThat(rig.items("/api/applications?name=" + name, "phase")).containsExactly("landrush");
    }

    @ParameterizedTest
    @ValueSource(strings = {"claims/landrush", "claims/unknown", "landrush", "landrush/claims", "open", "custom/ga"})
    void aSubPhaseThatIsNotActiveDoesNotFallIntoTheOneThatIs(String phase) {
        rig.clock.set(CLAIMS);
        alpha.expect(2306, create("late.dawn", phase));
        alpha.expect(2306, Commands.check("late.dawn", LaunchXml.claimsCheck(phase)));
        assertThat(rig.registry.domain("late.dawn")).isEmpty();
    }

    @Test
    void aCreateThatNamesNoPhaseGoesToTheFirstActiveOne() {
        alpha.expect(2003, Commands.create("first.both"));
        alpha.expect(1001, Commands.create("first.both", TangoXml.create(null)));
        assertThat(rig.items("/api/applications?name=first.both", "phase")).containsExactly("rush");
    }

    @Test
    void aPlainCreateIsRefusedOnlyWhereThePhaseTakesApplicationsOrMarks() {
        alpha.expect(2003, Commands.create("plain.rush"));
        alpha.expect(2003, Commands.create("plain.first"));
        alpha.expect(1001, Commands.create("plain.vetted"));
        alpha.expect(1000, Commands.create("plain.claims"));
        alpha.expect(1000, Commands.create("plain.open"));
    }

    @ParameterizedTest
    @CsvSource({
        "rush, landrush, application, registration, 1001",
        "claims, claims, registration, application, 1000",
        "vetted, custom/vetting, registration, application, 1001"
    })
    void theTypeMustBeWhatThePhaseMakes(String zone, String phase, String right, String wrong, int code) {
        alpha.expect(2306, Commands.create("typed." + zone, LaunchXml.typedCreate(wrong, phase)));
        alpha.expect(code, Commands.create("typed." + zone, LaunchXml.typedCreate(right, phase)));
    }

    @Test
    void whileAnyPhaseHasClaimsOnlyAVerifiedMarkNeedsNoNotice() {
        alpha.expect(2003, create("brand.both", "landrush"));
        alpha.expect(1001, create("brand.both", "landrush", notice("brand")));
        alpha.expect(1001, create("brand.both", "sunrise", rig.signedMark("brand")));
    }

    @ParameterizedTest
    @CsvSource({"claims, 1", "landrush, 1", "sunrise, 0"})
    void aClaimsCheckSaysWhetherACreateInThatPhaseOwesANotice(String phase, String exists) {
        EppReply reply = alpha.expect(1000, Commands.check("brand.both", LaunchXml.claimsCheck(phase)));
        assertThat(reply.text("launch:name/@exists")).isEqualTo(exists);
    }

    @Test
    void applicationsBlockEveryOtherPhaseButASunriseWhichIsDecidedFirst() {
        String rush = alpha.apply("fought.both", "landrush");
        beta.expect(2302, create("fought.both", "claims"));
        String sunrise = beta.apply("fought.both", "sunrise", rig.signedMark("fought"));
        alpha.expect(2302, create("fought.both", "landrush"));

        assertThat(rig.decide(rush, "allocated")).isEqualTo(409);
        assertThat(rig.decide(sunrise, "allocated")).isEqualTo(202);
        assertThat(List.of(rig.status(sunrise), rig.status(rush))).containsExactly("allocated", "rejected");
    }

    @Test
    void aNameIsFreeAgainOnceItsApplicationsAreRejected() {
        String id = alpha.apply("freed.both", "landrush");
        beta.expect(2302, create("freed.both", "claims"));
        rig.decide(id, "rejected");
        beta.expect(1000, create("freed.both", "claims"));
    }

    @Test
    void aNameBelongsToTheLongestZoneAndOneInNoneIsRelayedUnlessItUsesADialect() {
        alpha.expect(1000, Commands.create("deep.inner.rush"));
        alpha.expect(1000, Commands.create("deep.crush"));
        alpha.expect(2307, create("other.crush", "open"));
        assertThat(rig.registry.received("create", "other.crush")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "%S", "%s.", " %s\n", "%S."})
    void everyRuleAppliesHoweverTheNameIsTyped(String form) {
        alpha.expect(2306, Commands.create(form.formatted("nic.open")));
        alpha.expect(2003, Commands.create(form.formatted("brand.claims")));
        String id = alpha.apply(form.formatted("müller.rush"), "landrush");
        EppReply shown = application(alpha, form.formatted("xn--mller-kva.rush"), "landrush", id);
        assertThat(shown.text("domain:name")).isEqualTo("xn--mller-kva.rush");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-a.open",
                "a_b.open",
                "xn--a.open",
                "ab--c.open",
                "a.open..",
                "a.open. .",
                "A.open。。",
                "a b.open",
                ".open"
            })
    void aNameOfTheWrongFormIsRefused(String name) {
        alpha.expect(2005, Commands.create(name));
    }

    @Test
    void tokensMayBePaddedAndPrefixesAreTheClientsChoice() {
        String extension = """
                <x:create xmlns:x="urn:ietf:params:xml:ns:launch-1.0" type=" registration ">
                  <x:phase name=" vetting ">
                    custom
                  </x:phase>
                </x:create>""";
        alpha.expect(1001, Commands.create("padded.vetted", extension));
    }
}
