package org.launchgate.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.launchgate.client.EppReply;
import org.launchgate.launch.LaunchCase;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainEdit;
import org.launchgate.sandbox.DomainOrder;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.TangoXml;

class TangoTest extends LaunchCase {
    private static final String CLAIM = """
            <lp:claim preValidated="true">
              <lp:claimIssuer>C123</lp:claimIssuer><lp:claimName>Fish &amp; Sons</lp:claimName>
              <lp:claimNumber>A-1  b/2</lp:claimNumber><lp:claimType>word</lp:claimType>
              <lp:claimEntitlement>licensee</lp:claimEntitlement><lp:claimRegDate> 2010-01-02 </lp:claimRegDate>
              <lp:claimExDate>2040-02-02</lp:claimExDate><lp:claimCountry>DE</lp:claimCountry>
              <lp:claimRegion>NRW</lp:claimRegion><lp:pvrc>CODE-FISH</lp:pvrc>
            </lp:claim>""";

    static Stream<String> spellings() {
        String qualified = TangoXml.create("sunrise", CLAIM, TangoXml.applicationInfo("A <shop>"));
        return Stream.of(
                qualified,
                qualified.replace("pvrc", "pvc"),
                qualified.replaceAll("(</?)lp:", "$1").replace("xmlns:lp", "xmlns"),
                qualified.replaceAll("(</?)lp:(?!create)", "$1").replace("xmlns:lp", "xmlns='' xmlns:lp"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aClaimComesBackAsSentHoweverItWasSpelled(String extension) {
        EppReply shown = info("fish.dawn", apply("fish.dawn", extension));
        assertThat(shown.texts("lp:claim/*"))
                .containsExactly(
                        "C123",
                        "Fish & Sons",
                        "A-1  b/2",
                        "word",
                        "licensee",
                        "2010-01-02",
                        "2040-02-02",
                        "DE",
                        "NRW",
                        "CODE-FISH");
        assertThat(shown.texts(
                        "lp:phase | //lp:status/@s | //lp:claim/@preValidated | //lp:pvrc | //lp:applicationInfo"))
                .containsExactly("sunrise", "validated", "true", "CODE-FISH", "A <shop>");
        assertThat(shown.xml()).doesNotContain("launch-1.0");
    }

    @Test
    void aClaimWithoutACodeListedForTheLabelAwaitsReview() {
        for (String claim : List.of(CLAIM, TangoXml.claim("Peas", null), "<lp:claim preValidated='1'/>")) {
            String id = apply("peas.dawn", TangoXml.create(null, claim));
            assertThat(info("peas.dawn", id).text("lp:status/@s")).isEqualTo("pending");
        }
    }

    @Test
    void answersCarryTheExpiry() {
        EppReply created =
                alpha.expect(1001, Commands.create(new DomainOrder("term.rush").years(2), TangoXml.create(null)));
        assertThat(created.text("domain:exDate")).isEqualTo("2032-01-01T00:00:00.0Z");
        assertThat(info("term.rush", created.text("lp:applicationID")).text("domain:exDate"))
                .isEqualTo("2032-01-01T00:00:00.0Z");
    }

    @ParameterizedTest
    @CsvSource({"pendingAllocation, validated", "custom, validated", "allocated, allocated", "rejected, rejected"})
    void statusesShowInItsOwnWords(String status, String shown) {
        String id = apply(status + ".rush", TangoXml.create("landrush"));
        decide(id, status, "named", "Because");
        assertThat(info(status + ".rush", id).texts("lp:status | //lp:status/@*"))
                .containsExactly("Because", shown);
    }

    @Test
    void anApplicationIsReadAndChangedInTheOtherDialect() {
        String signed = alpha.apply("signed.dawn", "sunrise", rig.signedMark("signed"));
        String bare = alpha.apply("bare.dawn", "sunrise", LaunchXml.mark("Bare", "bare"));
        assertThat(info("signed.dawn", signed).text("lp:claim/@preValidated")).isEqualTo("true");
        assertThat(info("bare.dawn", bare).texts("lp:claim/@preValidated | //lp:claim/*"))
                .containsExactly("false", "Bare", "NL-1001", "trademark", "owner", "2012-05-01", "NL");
        alpha.expect(2306, Commands.delete("bare.dawn", TangoXml.reference("delete", bare, "landrush")));
        alpha.expect(1000, Commands.delete("bare.dawn", TangoXml.reference("delete", bare, "sunrise")));

        String claimed = apply("claimed.dawn", TangoXml.create("sunrise", CLAIM));
        alpha.expect(
                1000,
                Commands.update(
                        new DomainEdit("claimed.dawn").registrant("holder2"), LaunchXml.update("sunrise", claimed)));
        EppReply shown = application(alpha, "claimed.dawn", "sunrise", claimed);
        assertThat(shown.texts("domain:registrant | //launch:status/@s | //mark:mark"))
                .containsExactly("holder2", "pendingValidation");
    }

    @Test
    void aPendingRegistrationIsUpdatedAndWithdrawnByItsId() {
        String id = apply("clinic.vetted", TangoXml.create("vetting"));
        alpha.expect(1000, Commands.update(new DomainEdit("clinic.vetted").registrant("holder2"), TangoXml.update(id)));
        assertThat(info("clinic.vetted", id).text("domain:registrant")).isEqualTo("holder2");
        beta.expect(2201, Commands.delete("clinic.vetted", TangoXml.delete(id)));
        alpha.expect(1000, Commands.delete("clinic.vetted", TangoXml.delete(id)));
        beta.expect(1001, Commands.create("clinic.vetted"));
    }

    @Test
    void anImmediateRegistrationHasNoId() {
        EppReply created = alpha.expect(1000, Commands.create("now.claims", TangoXml.create("claims")));
        assertThat(created.has("lp:creData")).isFalse();
        assertThat(created.has("domain:exDate")).isTrue();
    }

    @Test
    void aCommandTakesOneDialectAndOnlyItsOwnElement() {
        alpha.expect(2306, Commands.create("two.rush", TangoXml.create(null), LaunchXml.create("landrush")));
        alpha.expect(2001, Commands.create("two.rush", TangoXml.delete("any")));
        alpha.expect(2001, Commands.create("two.dawn", TangoXml.create("sunrise", "<lp:claim/>")));
        assertThat(rig.registry.received()).noneMatch(request -> request.xml().contains("tango"));
    }

    private String apply(String name, String extension) {
        return alpha.expect(1001, Commands.create(name, extension)).text("lp:creData/lp:applicationID");
    }

    private EppReply info(String name, String id) {
        return alpha.expect(1000, Commands.info(name, TangoXml.info(id)));
    }
}
