package org.launchgate.tmch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.crypto.dsig.DigestMethod.SHA1;
import static javax.xml.crypto.dsig.DigestMethod.SHA256;
import static javax.xml.crypto.dsig.SignatureMethod.ECDSA_SHA256;
import static javax.xml.crypto.dsig.SignatureMethod.HMAC_SHA256;
import static javax.xml.crypto.dsig.SignatureMethod.RSA_SHA1;
import static javax.xml.crypto.dsig.SignatureMethod.RSA_SHA256;
import static javax.xml.crypto.dsig.SignatureMethod.RSA_SHA512;
import static org.assertj.core.api.Assertions.assertThat;
import static org.launchgate.tmch.Fixtures.NOW;
import static org.launchgate.tmch.Fixtures.good;
import static org.launchgate.tmch.Fixtures.rejection;
import static org.launchgate.tmch.Fixtures.undecodable;
import static org.launchgate.tmch.Forger.find;

import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.time.Instant;
import java.util.List;
import javax.xml.crypto.dsig.Transform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.config.TlsSettings.Identity;
import org.launchgate.sandbox.tmch.TestClearinghouse;

/** Marks that are tampered with, or signed by a trusted validator in a form that is not accepted. */
class ForgedMarksTest {
    private static final TestClearinghouse HOUSE = new TestClearinghouse(NOW);
    private static final Identity TMV = HOUSE.validator();
    private static final String GENUINE =
            find(new String(HOUSE.issue("1-65535", "Fishmonger", List.of("fishmonger")), UTF_8), "<smd:signedMark.*");
    private static final String ID = find(GENUINE, "(?<= id=\")[^\"]+");
    private static final String KEY_ID = find(GENUINE, "(?<= Id=\")[^\"]+");
    private static final String SIGNATURE = find(GENUINE, "<ds:Signature .*</ds:Signature>");
    private static final String MARK = find(GENUINE, "<mark:mark .*</mark:mark>");
    private static final String REFERENCE = find(GENUINE, "<ds:Reference .*?</ds:Reference>");
    private static final String STOLEN = GENUINE.replace(">fishmonger<", ">bank<");

    private static Validators validators;

    @BeforeAll
    static void trustTheHouseAndCacheTheGenuineMark(@TempDir Path folder) {
        HOUSE.writeTo(folder);
        validators = Fixtures.load(folder);
        good(verify(GENUINE));
    }

    private static SmdVerdict verify(String xml) {
        return verify(xml.getBytes(UTF_8));
    }

    private static SmdVerdict verify(byte[] xml) {
        return validators.verify(xml, null, NOW);
    }

    private static SmdVerdict signAndVerify(String xml) throws Exception {
        return verify(Forger.sign(xml, TMV));
    }

    private static Identity certified(String algorithm, int bits) throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
        generator.initialize(bits);
        return HOUSE.certify(generator.generateKeyPair(), NOW, NOW.plusSeconds(1));
    }

    @Test
    void theForgersSignaturesAreGoodWhenTheFormIs() throws Exception {
        assertThat(good(signAndVerify(STOLEN)).labels()).containsExactly("bank");
        good(signAndVerify(GENUINE.replace("URI=\"#" + ID + "\"", "URI=\"\"")));
        good(verify(Forger.sign(GENUINE.replace(RSA_SHA256, RSA_SHA512), TMV, "SHA512withRSA", "SHA-256")));
        good(verify(Forger.sign(
                GENUINE.replace(RSA_SHA256, ECDSA_SHA256),
                certified("EC", 256),
                "SHA256withECDSAinP1363Format",
                "SHA-256")));
    }

    @Test
    void aForgeryWithTheIdOfACachedMarkIsRejectedAndDoesNotSpoilIt() {
        assertThat(rejection(verify(STOLEN))).contains("does not verify");
        assertThat(good(verify(GENUINE)).labels()).containsExactly("fishmonger");
    }

    @ParameterizedTest
    @CsvSource({
        ">1-65535<,>2-65535<",
        "2047-01-01,2048-01-01",
        ">Fishmonger Ltd<,>Thief Ltd<",
        "issuerID=\"65535,issuerID=\"1"
    })
    void everyPartIsSigned(String genuine, String forged) {
        assertThat(rejection(verify(GENUINE.replace(genuine, forged)))).contains("does not verify");
    }

    @Test
    void aSignatureByAnotherKeyUnderTheGenuineCertificate() throws Exception {
        Identity thief = new Identity(TMV.chain(), certified("RSA", 2048).key());
        assertThat(rejection(verify(Forger.sign(STOLEN, thief)))).contains("does not verify");
    }

    @ParameterizedTest
    @ValueSource(strings = {"</ds:Signature>", "</ds:KeyInfo>"})
    void theGenuineMarkWrappedInAForgedOne(String place) {
        String hidden = "<x:hide xmlns:x='urn:x'><x:y xmlns:smd='" + Dom.SMD + "'>"
                + GENUINE.replace(SIGNATURE, "").replace("smd:signedMark", "smd:original") + "</x:y></x:hide>";
        String wrapper = place.equals("</ds:Signature>") ? "<ds:Object>" + hidden + "</ds:Object>" : hidden;
        String forged = STOLEN.replace(" id=\"" + ID, " id=\"forged").replace(place, wrapper + place);
        assertThat(rejection(verify(forged))).contains("holds more than");
    }

    @Test
    void aDuplicateId() {
        String copy = "<ds:Object>" + GENUINE.replace(" Id=\"" + KEY_ID + "\"", "") + "</ds:Object></ds:Signature>";
        assertThat(undecodable(verify(STOLEN.replace("</ds:Signature>", copy)))).contains(ID);
        assertThat(undecodable(verify(GENUINE.replace(KEY_ID, ID)))).contains(ID);
    }

    @Test
    void aSecondMark() throws Exception {
        String second = MARK.replace(">fishmonger<", ">bank<");
        assertThat(undecodable(signAndVerify(GENUINE.replace(MARK, MARK + second))))
                .contains("schema");
        assertThat(rejection(signAndVerify(GENUINE.replace("</ds:KeyInfo>", second + "</ds:KeyInfo>"))))
                .contains("holds more than");
    }

    @Test
    void aSignatureThatCoversOnlyTheKey() throws Exception {
        assertThat(rejection(signAndVerify(GENUINE.replace(REFERENCE, "")))).contains("does not cover the signed mark");
    }

    @Test
    void repeatedReferencesOrTransforms() throws Exception {
        assertThat(rejection(signAndVerify(GENUINE.replace(REFERENCE, REFERENCE.repeat(2)))))
                .contains("twice");
        String last = find(GENUINE, "<ds:Transform [^>]*c14n#\"></ds:Transform>");
        assertThat(rejection(signAndVerify(GENUINE.replace(last, last.repeat(2)))))
                .contains("more transforms");
    }

    @Test
    void nothingOutsideIsEverFetched() throws Exception {
        try (MockServer outside = new MockServer(null, exchange -> MockServer.send(exchange, 404, null))) {
            String url = outside.url("/outside").toString();
            String reference = GENUINE.replace(REFERENCE, REFERENCE + REFERENCE.replace("#" + ID, url));
            assertThat(rejection(signAndVerify(reference))).contains("refers to something other");
            assertThat(undecodable(verify("<!DOCTYPE x SYSTEM '" + url + "'>" + GENUINE)))
                    .contains("DOCTYPE");
            assertThat(undecodable(verify(
                            "<!DOCTYPE x [<!ENTITY e SYSTEM '" + url + "'>]>" + GENUINE.replace("Fishmonger", "&e;"))))
                    .contains("DOCTYPE");
            String keyElsewhere = GENUINE.replace(
                    find(GENUINE, "<ds:X509Data>.*</ds:X509Data>"), "<ds:RetrievalMethod URI='" + url + "'/>");
            assertThat(rejection(verify(keyElsewhere))).contains("no TMV certificate");
            String hint =
                    "<x:y xmlns:x='urn:x' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:x "
                            + url + "'/>";
            good(signAndVerify(GENUINE.replace("</ds:KeyInfo>", hint + "</ds:KeyInfo>")));
            assertThat(outside.requests).isEmpty();
        }
    }

    @Test
    void aReferenceByXPointer() throws Exception {
        assertThat(rejection(signAndVerify(GENUINE.replace("#" + ID, "#xpointer(/)"))))
                .contains("refers to something other");
    }

    @ParameterizedTest
    @ValueSource(strings = {Transform.XSLT, Transform.XPATH, Transform.XPATH2, Transform.BASE64})
    void aTransformThatCouldHidePartOfTheMark(String algorithm) throws Exception {
        String transform = "<ds:Transform Algorithm='" + algorithm + "'>"
                + "<xsl:stylesheet xmlns:xsl='http://www.w3.org/1999/XSL/Transform' version='1.0'/></ds:Transform>";
        assertThat(rejection(signAndVerify(GENUINE.replace("</ds:Transforms>", transform + "</ds:Transforms>"))))
                .endsWith("Transform is not accepted: " + algorithm);
    }

    @Test
    void weakAlgorithmsAndKeys() throws Exception {
        assertThat(rejection(verify(Forger.sign(GENUINE.replace(RSA_SHA256, RSA_SHA1), TMV, "SHA1withRSA", "SHA-256"))))
                .contains("SignatureMethod is not accepted");
        assertThat(rejection(verify(Forger.sign(GENUINE.replace(SHA256, SHA1), TMV, "SHA256withRSA", "SHA-1"))))
                .contains("DigestMethod is not accepted");
        assertThat(rejection(signAndVerify(GENUINE.replace(RSA_SHA256, HMAC_SHA256))))
                .contains("SignatureMethod is not accepted");
        assertThat(rejection(verify(Forger.sign(GENUINE, certified("RSA", 1024)))))
                .contains("weaker");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fish<!-- -->monger", "fish<![CDATA[monger]]>", "fish&#109;onger"})
    void unsignedMarkupCannotSplitALabel(String split) {
        byte[] xml = GENUINE.replace(">fishmonger<", ">" + split + "<").getBytes(UTF_8);
        assertThat(rejection(validators.verify(xml, "fish", NOW))).contains("does not cover");
        assertThat(good(validators.verify(xml, "fishmonger", NOW)).markXml()).isEqualTo(MARK);
    }

    @Test
    void aTimeCountsWithItsOffsetAndIsUtcWithoutOne() throws Exception {
        Instant end = Instant.parse("2047-01-01T00:00:00Z");
        assertThat(good(signAndVerify(GENUINE.replace(end.toString(), "2047-01-01T02:00:00+02:00")))
                        .notAfter())
                .isEqualTo(end);
        assertThat(good(signAndVerify(GENUINE.replace(end.toString(), "2047-01-01T00:00:00")))
                        .notAfter())
                .isEqualTo(end);
    }

    @Test
    void whatIsNoSignedMarkIsUndecodable() {
        assertThat(undecodable(verify(""))).contains("XML");
        assertThat(undecodable(verify("not XML"))).contains("XML");
        assertThat(undecodable(verify(MARK))).contains("expected smd:signedMark");
        assertThat(undecodable(verify(GENUINE.replace(SIGNATURE, "")))).contains("schema");
        assertThat(undecodable(verify("<a>".repeat(17) + "</a>".repeat(17)))).contains("maxElementDepth");
        String largest = GENUINE + " ".repeat(SmdParser.LARGEST_SMD - GENUINE.length());
        good(verify(largest));
        assertThat(undecodable(verify(largest + " "))).contains("larger than");
    }
}
