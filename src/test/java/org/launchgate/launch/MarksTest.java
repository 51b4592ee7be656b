package org.launchgate.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;
import org.launchgate.testing.Shared;

class MarksTest extends LaunchCase {

    @Test
    void aSignedMarkOrAListedCodeIsValidatedAndABareMarkAwaitsReview() {
        assertThat(statusWith("signed", rig.signedMark("signed"))).isEqualTo("validated");
        assertThat(statusWith("fish", LaunchXml.code(null, "CODE-FISH"))).isEqualTo("validated");
        assertThat(statusWith("chips", LaunchXml.codeWithMark("acme", "CODE-CHIPS", "Chips", "chips")))
                .isEqualTo("validated");
        assertThat(statusWith("peas", LaunchXml.mark("Peas", "peas"))).isEqualTo("pendingValidation");
        assertThat(statusWith("fish", LaunchXml.code(null, "CODE-FISH"), LaunchXml.mark("Fish", "fish")))
                .isEqualTo("pendingValidation");
    }

    @Test
    void aCodeCountsOnlyForItsLabelAndItsValidator() {
        alpha.expect(2306, create("chips.dawn", "sunrise", LaunchXml.code(null, "CODE-FISH")));
        alpha.expect(2306, create("fish.dawn", "sunrise", LaunchXml.code("tmch", "CODE-FISH")));
        alpha.expect(2306, create("fish.dawn", "sunrise", LaunchXml.code("nobody", "CODE-FISH")));
        alpha.expect(2306, create("fish.dawn", "sunrise", LaunchXml.codeWithMark(null, "WRONG", "Fish", "fish")));
    }

    @Test
    void everyProofThatIsSentMustPass() {
        String good = rig.signedMark("every");
        alpha.expect(2306, create("every.dawn", "sunrise", good, rig.signedMark("another")));
        alpha.expect(1001, create("every.dawn", "sunrise", good, rig.signedMark("every")));
    }

    @Test
    void aPhaseTakesOnlyTheProofsThatItListsAndThenNeedsOne() {
        alpha.expect(2003, create("fish.first", "sunrise"));
        alpha.expect(2003, create("fish.first", "sunrise", "<launch:codeMark/>"));
        alpha.expect(2306, create("fish.first", "sunrise", LaunchXml.code(null, "CODE-FISH")));
        alpha.expect(2306, create("fish.rush", "landrush", rig.signedMark("fish")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "***", "bm90IFhNTA==", "PGEvPg=="})
    void whatDoesNotDecodeToASignedMarkIsASyntaxError(String text) {
        alpha.expect(2005, create("junk.first", "sunrise", LaunchXml.encodedSignedMark(text)));
    }

    @Test
    void anInlineMarkIsVerifiedAsItCame() {
        String mark = withoutDeclaration(rig.clearinghouse.issue("900-65535", "Inline", List.of("inline")));
        alpha.expect(2306, create("forged.first", "sunrise", mark.replace(">inline<", ">forged<")));
        alpha.expect(1000, create("inline.first", "sunrise", mark));
    }

    @Test
    void aSunriseRegistrationIsReportedAndShowsItsMarkOnlyToItsSponsorOnRequest() {
        EppReply created = alpha.expect(1000, create("shown.first", "sunrise", rig.signedMark("shown")));
        assertThat(created.has("epp:extension")).isFalse();
        assertThat(rig.registry.received("create", "shown.first").get(0).xml()).doesNotContain("launch", "extension");
        assertThat(lordn("first", "sunrise")).anyMatch(row -> row.matches("[^,]+,shown.first,\\d+-65535,9990,[^,]+"));

        EppReply own = application(alpha, "shown.first", "sunrise", null);
        assertThat(own.texts("launch:phase | //launch:status/@s | //mark:markName | //launch:applicationID"))
                .containsExactly("sunrise", "allocated", "Mark of shown");
        assertThat(alpha.expect(1000, Commands.info("shown.first", LaunchXml.info("sunrise", null)))
                        .has("mark:mark"))
                .isFalse();
        assertThat(application(beta, "shown.first", "sunrise", null).has("mark:mark | //domain:authInfo"))
                .isFalse();
        alpha.expect(2306, Commands.info("shown.first", LaunchXml.info("open", null)));
    }

    @Test
    void launchDataEndsWithTheDomainThatItWasMadeFor() {
        alpha.expect(1000, create("again.first", "sunrise", rig.signedMark("again")));
        rig.registry.addDomain("again.first", "beta");
        beta.expect(2303, Commands.info("again.first", LaunchXml.infoWithMarks("sunrise", null)));
        beta.expect(2303, Commands.info("never.first", LaunchXml.info("sunrise", null)));
    }

    @Test
    void aBareMarkInAFirstComePhaseMakesAPendingRegistration() {
        EppReply created = alpha.expect(1001, create("bare.first", "sunrise", LaunchXml.mark("Bare", "bare")));
        assertThat(created.has("launch:applicationID")).isFalse();
        assertThat(application(alpha, "bare.first", "sunrise", null).text("launch:status/@s"))
                .isEqualTo("pendingValidation");
        beta.expect(2302, create("bare.first", "sunrise", rig.signedMark("bare")));
        assertThat(rig.registry.domain("bare.first")).isEmpty();
    }

    @Test
    void icannsMarkVerifiesHoweverTheClientDeclaresItsNamespaces(@TempDir Path folder) throws IOException {
        Path tmch = Shared.path("tmch");
        String base64 = Files.readString(tmch.resolve("smd/basic/active.smd")).split("-----[A-Z ]+-----", -1)[1];
        String mark = withoutDeclaration(Base64.getMimeDecoder().decode(base64));
        Pattern declaration = Pattern.compile(" xmlns:(smd|mark|ds|launch|domain)=\"[^\"]+\"");
        try (Rig icann = new Rig(folder)) {
            icann.clock.set(Instant.parse("2023-01-01T00:00:00Z"));
            icann.set(
                            "validators.tmch.ca",
                            tmch.resolve("ca/icann-tmch-pilot.crt").toString())
                    .set(
                            "validators.tmch.crl",
                            tmch.resolve("ca/icann-tmch-pilot.crl").toString());
            Registrar client = icann.start().login("alpha");
            String plain = create("testvalidate.dawn", "sunrise", mark);
            String all = declaration
                    .matcher(plain)
                    .results()
                    .map(MatchResult::group)
                    .distinct()
                    .collect(Collectors.joining());

            client.expect(1001, plain);
            client.expect(1001, plain.replace("<epp ", "<epp" + all + " xmlns:unused=\"urn:example:unused\" "));
            client.expect(1001, declaration.matcher(plain).replaceAll("").replace("<epp ", "<epp" + all + " "));
            client.expect(
                    1001, plain.replaceAll("(</?)(launch|domain):", "$1").replaceAll("xmlns:(launch|domain)", "xmlns"));
            client.expect(1001, create("testvalidate.dawn", "sunrise", LaunchXml.encodedSignedMark(base64)));
        }
    }

    private String statusWith(String label, String... proofs) {
        String name = label + ".dawn";
        EppReply shown = application(alpha, name, "sunrise", alpha.apply(name, "sunrise", proofs));
        assertThat(shown.texts("domain:status/@s")).containsExactly("pendingCreate");
        return shown.text("launch:status/@s");
    }

    private static String withoutDeclaration(byte[] xml) {
        return new String(xml, StandardCharsets.UTF_8).replaceFirst("^<\\?xml.*?\\?>", "");
    }
}
