package org.launchgate.tmch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.launchgate.tmch.Fixtures.good;
import static org.launchgate.tmch.Fixtures.rejection;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.testing.Shared;

/** ICANN's own signed marks, lists and signatures. */
class IcannMaterialTest {
    private static final Instant THEN = Instant.parse("2023-01-01T00:00:00Z");
    private static final Map<String, String> REASONS = Map.of(
            "REJECT signature", "the signature of the signed mark does not verify.*",
            "REJECT SMD revoked", "signed mark \\S+ is revoked",
            "REJECT TMV revoked", "the TMV certificate of signed mark \\S+ is revoked");

    @TempDir
    Path folder;

    private Validators pilot() throws IOException {
        copy("ca/icann-tmch-pilot.crt", "tmch.crt");
        copy("ca/icann-tmch-pilot.crl", "tmch.crl");
        copy("lists/idn_smdrl.csv", "smdrl.csv");
        copy("lists/dnl-latest.csv", "dnl.csv");
        return Fixtures.load(folder);
    }

    private void copy(String shared, String name) throws IOException {
        Files.write(folder.resolve(name), bytes(shared));
    }

    private static byte[] bytes(String shared) throws IOException {
        return Files.readAllBytes(Shared.path("tmch/" + shared));
    }

    private static byte[] smd(String file) {
        return SmdFile.read(Shared.path("tmch/smd/" + file));
    }

    @TestFactory
    Stream<DynamicTest> everyMarkGetsItsPublishedVerdict() throws IOException {
        Validators validators = pilot();
        List<String> index = Files.readAllLines(Shared.path("tmch/smd/index.csv"));
        assertThat(index).hasSizeGreaterThan(30);
        return index.stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> {
                    List<String> labels = List.of(row[2].split(" "));
                    SmdVerdict verdict = validators.verify(smd(row[0]), labels.get(0), THEN);
                    if (row[3].equals("ACCEPT")) {
                        assertThat(good(verdict).id()).isEqualTo(row[1]);
                        assertThat(good(verdict).labels()).hasSameElementsAs(labels);
                    } else {
                        assertThat(rejection(verdict)).matches(REASONS.get(row[3]));
                    }
                }));
    }

    @Test
    void anInlineMarkVerifiesWithTheNamespacesThatItInherits() throws IOException {
        Validators validators = pilot();
        String inline = new String(smd("basic/active.smd"), UTF_8)
                .replace(
                        "<smd:signedMark ",
                        "<smd:signedMark xmlns='urn:ietf:params:xml:ns:epp-1.0' xmlns:x='urn:x' xmlns:mark='" + Dom.MARK
                                + "' ");
        SignedMark mark = good(validators.verify(inline.getBytes(UTF_8), "testvalidate", THEN));
        assertThat(mark).isEqualTo(good(validators.verify(smd("basic/active.smd"), null, THEN)));
        assertThat(mark.markXml())
                .startsWith("<mark:mark xmlns:mark=\"" + Dom.MARK + "\">")
                .contains("Test &amp; Validate");
    }

    @Test
    void aCrlAnswersUntilItsNextUpdate() throws IOException {
        Validators validators = pilot();
        Instant nextUpdate = Instant.parse("2023-04-06T13:32:27Z");
        Instant after = nextUpdate.plusMillis(1);
        SignedMark mark = good(validators.verify(smd("basic/active.smd"), null, nextUpdate));
        assertThatThrownBy(() -> validators.verify(smd("basic/active.smd"), null, after))
                .isInstanceOf(ListUnavailableException.class)
                .hasMessageContaining("CRL of validator tmch is out of date");
        assertThatThrownBy(() -> validators.revocation("tmch", mark.id(), mark.certificate(), after))
                .isInstanceOf(ListUnavailableException.class);
    }

    @Test
    void theProductionCaDoesNotVouchForPilotMarks() throws IOException {
        copy("ca/icann-tmch.crt", "tmch.crt");
        copy("ca/icann-tmch.crl", "tmch.crl");
        assertThat(rejection(Fixtures.load(folder).verify(smd("basic/active.smd"), null, THEN)))
                .contains("not issued by");
    }

    @Test
    void theSampleDnlLoads() throws IOException {
        assertThat(pilot().claims("test--validate", THEN))
                .containsExactly(
                        new Claim("tmch", "2013112500/7/d/e/feeueD1g7Jsr8Oxsn", Instant.parse("2013-09-05T00:00:00Z")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dnl", "smdrl"})
    void theSampleListsSignaturesVerifyUntilAByteChanges(String list) throws IOException {
        PgpKeys keys = PgpKeys.load(Shared.path("tmch/pgp/marksdb-public-key.asc"));
        byte[] signature = bytes("lists/" + list + "-latest.sig");
        byte[] content = bytes("lists/" + list + "-latest.csv");
        Path file = Files.write(folder.resolve("list.csv"), content);
        keys.verify(file, signature);
        content[content.length / 2] ^= 1;
        Files.write(file, content);
        assertThatThrownBy(() -> keys.verify(file, signature)).hasMessageContaining("does not match");
    }

    @Test
    void theSampleLogParses() throws IOException {
        assertThat(LordnLog.parse(new ByteArrayInputStream(bytes("lordn/log-accepted.csv"))))
                .isEqualTo(new LordnLog(
                        "0000000000000478Nzs+3VMkR8ckuUynOLmyeqTmZQSbzDuf/R50n2n5QX4=",
                        Instant.parse("2012-08-16T00:00:00Z"),
                        true,
                        Map.of("SH8013-REP", 2000)));
    }
}
