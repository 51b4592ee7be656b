package org.launchgate.tmch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.launchgate.tmch.Fixtures.NOW;
import static org.launchgate.tmch.Fixtures.local;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.launchgate.config.ConfigException;

/** Local DNL, SMDRL and code files. */
class ListsTest {
    private static final String HEAD = "1,2027-01-01T00:00:00.0Z\nDNL,lookup-key,insertion-datetime\n";
    private static final String DNL =
            HEAD + "fish,2026/a/b/Key1,2026-12-31T00:00:00.0Z\nxn--caf-dma,Key2,2026-01-01T00:00:00.0Z\n";
    private static final Claim FISH = new Claim("tmch", "2026/a/b/Key1", Instant.parse("2026-12-31T00:00:00Z"));

    @TempDir
    Path folder;

    private Validators load(String dnl) throws IOException {
        Files.writeString(folder.resolve("dnl.csv"), dnl);
        return Fixtures.load(folder);
    }

    static Stream<byte[]> savedForms() {
        return Stream.of(
                DNL.getBytes(UTF_8),
                DNL.strip().getBytes(UTF_8),
                ("\uFEFF" + DNL.replace("\n", "\r\n")).getBytes(UTF_8),
                DNL.replace("\n", "\r").getBytes(UTF_8),
                DNL.getBytes(StandardCharsets.UTF_16),
                ("\uFEFF" + DNL.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE),
                DNL.replace(',', ';').getBytes(UTF_8),
                DNL.replace(",", " , ").getBytes(UTF_8),
                ("\n" + DNL.replace("\n", ",\n,,\n\n")).getBytes(UTF_8),
                DNL.replaceAll("[^,\n]+", "\"$0\"").getBytes(UTF_8),
                DNL.replace("fish", "FISH").replace("DNL,lookup", "dnl,Lookup").getBytes(UTF_8),
                DNL.replace("xn--caf-dma", "Café").getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aDnlReadsTheSameHoweverItWasSaved(byte[] file) throws IOException {
        Files.write(folder.resolve("dnl.csv"), file);
        Validators validators = Fixtures.load(folder);
        assertThat(validators.claims("fish", NOW)).containsExactly(FISH);
        assertThat(validators.claims("xn--caf-dma", NOW)).extracting(Claim::key).containsExactly("Key2");
        assertThat(validators.claims("fis", NOW)).isEmpty();
        assertThat(validators.status(NOW)).containsExactly(new ListStatus("tmch", "dnl", NOW, 2, true, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2027          | 2,2027        | line 1: expected the version
            01T00:00:00.0Z  | 01            | line 1: '2027-01-01' is not a time
            lookup-key,     | ''            | line 2: expected the header DNL,lookup-key,insertion-datetime
            fish,           | fish.example, | line 3: 'fish.example' is not one valid label
            fish,           | ,             | line 3: '' is not one valid label
            2026/a/b/Key1   | ''            | line 3: '' is not a lookup key
            Key2,           | ''            | line 4: expected 3 fields, found 2
            2026-01-01T     | 01/01/2026    | line 4: '01/01/2026
            2026-01-01T     | +999999999-01-01T | line 4: the year
            Key2            | "Key2         | line 4:
            """)
    void aFaultIsNamedWithItsFileAndLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> load(DNL.replace(right, wrong)))
                .isInstanceOf(ConfigException.class)
                .hasMessageStartingWith(folder.resolve("dnl.csv") + ": " + message);
    }

    @Test
    void anEmptyMissingOrMistakenFileIsAFault() throws IOException {
        assertThatThrownBy(() -> load("")).hasMessageEndingWith("dnl.csv: line 1: the file is empty");
        assertThatThrownBy(() -> Fixtures.withLists(folder.resolve("none.csv").toUri(), null))
                .hasMessageEndingWith("none.csv: no such file");
        URI smdrl = Files.writeString(folder.resolve("smdrl.csv"), DNL).toUri();
        assertThatThrownBy(() -> Fixtures.withLists(null, smdrl))
                .hasMessageContaining("line 2: expected the header smd-id");
        Files.writeString(Path.of(smdrl), "1," + NOW + "\nsmd-id,insertion-datetime\n1.7E+21," + NOW);
        assertThatThrownBy(() -> Fixtures.withLists(null, smdrl))
                .hasMessageContaining("line 3: '1.7E+21' is not an SMD id");
    }

    @Test
    void aLabelIsRecentForLessThan24Hours() {
        assertThat(FISH.recent(NOW.minusMillis(1))).isTrue();
        assertThat(FISH.recent(NOW)).isFalse();
    }

    @Test
    void aRepeatedLabelKeepsItsEarliestInsertion() throws IOException {
        String later = "fish,Later," + NOW + "\n";
        Validators validators = load(DNL.replace(HEAD, HEAD + later) + later);
        assertThat(validators.claims("fish", NOW)).containsExactly(FISH);
        assertThat(Fixtures.status(validators, "dnl", NOW).entries()).isEqualTo(2);
    }

    @Test
    void anOldListWarnsAndAnswersUntilMaxAge() throws IOException {
        Validators lenient = load(DNL);
        Instant day = NOW.plus(Duration.ofDays(1));
        assertThat(Fixtures.status(lenient, "dnl", day).warning()).isNull();
        assertThat(Fixtures.status(lenient, "dnl", day.plusMillis(1)).warning()).startsWith("older than 24 hours");
        assertThat(lenient.claims("fish", NOW.plus(Duration.ofDays(9999)))).containsExactly(FISH);

        Validators strict = Fixtures.load(local("tmch", folder, Duration.ofDays(1)));
        assertThat(strict.claims("fish", day)).containsExactly(FISH);
        for (String label : List.of("fish", "unlisted")) {
            assertThatThrownBy(() -> strict.claims(label, day.plusMillis(1)))
                    .isInstanceOf(ListUnavailableException.class)
                    .hasMessageContaining("maxAge");
        }
        assertThat(Fixtures.status(strict, "dnl", day.plusMillis(1)).usable()).isFalse();
    }

    @Test
    void validatorsAnswerInTheirOrder() throws IOException {
        load(DNL);
        Path acme = Files.createDirectory(folder.resolve("acme"));
        Files.writeString(acme.resolve("codes.csv"), "code,label\nCODE-1,fish\n");
        Validators validators =
                Fixtures.load(local("zeta", folder, null), local("acme", acme, null), local("tmch", folder, null));
        assertThat(validators.claims("fish", NOW)).extracting(Claim::validator).containsExactly("zeta", "tmch");
        assertThat(validators.hasDnl()).isTrue();
        assertThat(Fixtures.load(acme).hasDnl()).isFalse();
        assertThat(validators.knows("acme")).isTrue();
        assertThat(validators.knows("nobody")).isFalse();
        assertThat(validators.validatorOfCode(null, "CODE-1", "fish")).contains("acme");
        assertThat(validators.validatorOfCode("acme", "CODE-1", "fish")).contains("acme");
        assertThat(validators.validatorOfCode("tmch", "CODE-1", "fish")).isEmpty();
        assertThat(validators.validatorOfCode(null, "CODE-1", "chips")).isEmpty();
    }

    /** Enough to fill many pages, grow the index many times, and run out of numbers for key prefixes. */
    @Test
    void theLabelTableAgreesWithAMap() {
        Random random = new Random(9361);
        LabelTable table = new LabelTable();
        Map<String, LabelTable.Entry> model = new HashMap<>();
        for (int i = 0; i < 100_000; i++) {
            String label = Integer.toString(random.nextInt(400_000), 36) + "-".repeat(i % 7 == 0 ? 59 : 0);
            String key = (i % 5 == 0 ? "" : i + "/") + "k".repeat(i % 100 == 0 ? 255 : random.nextInt(9));
            LabelTable.Entry entry = new LabelTable.Entry(key, Instant.ofEpochMilli(random.nextLong()));
            table.put(label, entry.key(), entry.inserted());
            model.put(label, entry);
        }
        assertThat(table.size()).isEqualTo(model.size());
        assertThat(model.keySet().stream()
                        .filter(label -> !model.get(label).equals(table.get(label)) || table.get(label + "é") != null))
                .isEmpty();
    }
}
