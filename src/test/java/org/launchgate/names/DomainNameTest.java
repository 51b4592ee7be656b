package org.launchgate.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.testing.Shared;

class DomainNameTest {
    @ParameterizedTest
    @CsvSource({
        "' Fish.EXAMPLE. ', fish.example",
        "CAFÉ.example, xn--caf-dma.example",
        "cafe\u0301.example, xn--caf-dma.example",
        "XN--CAF-DMA.Example., xn--caf-dma.example",
        "ｆｉｓｈ．a。b｡example。, fish.a.b.example",
        "'\u00A0fi\u00ADsh.example\u3000', fish.example",
        "faß.example, xn--fa-hia.example",
        "ｘｎ－－caf-dma, xn--caf-dma"
    })
    void everySpellingHasOneForm(String typed, String ascii) {
        DomainName name = DomainName.of(typed);
        assertThat(name).hasToString(ascii).isEqualTo(DomainName.of(ascii)).hasSameHashCodeAs(DomainName.of(ascii));
        assertThat(name.problem()).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test---validate",
                "xn--essai---valuation-itb",
                "a--b",
                "0",
                "l·l",
                "ς",
                "〇",
                "ア・ア",
                "שלום.example",
                "क्\u200Dष",
                "𠀀--a"
            })
    void valid(String typed) {
        assertThat(DomainName.of(typed).problem()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "'', Empty name",
        "a..example, Empty label",
        ".example, Empty label",
        "-a, Label starts or ends with hyphen",
        "a-.example, Label starts or ends with hyphen",
        "é-, Label starts or ends with hyphen",
        "xn--abc-, Label starts or ends with hyphen",
        "ab--cd, Hyphens in positions 3 and 4",
        "éb--cd, Hyphens in positions 3 and 4",
        "𠀀a--b, Hyphens in positions 3 and 4",
        "a_b, Character U+005F not allowed",
        "é b, Character U+0020 not allowed",
        "😀, Character U+1F600 not allowed",
        "a©, Character U+00A9 not allowed",
        "بـب, Character U+0640 not allowed",
        "ᄀ, Character U+1100 not allowed",
        "a\u20D0, Character U+20D0 not allowed",
        "xn--dca, Character U+00C9 not allowed",
        "xn--99999999999, Invalid Punycode",
        "xn---9ca, Invalid Punycode",
        "xn--e-xbb, Label is not in normal form",
        "'\u0301a', Label starts with combining mark",
        "aש, Breaks the right-to-left rule",
        "a\u200Db, Joiner out of context",
        "a·b, Punctuation out of context"
    })
    void invalidInEitherForm(String typed, String problem) {
        DomainName name = DomainName.of(typed);
        assertThat(name.problem()).isEqualTo(problem);
        assertThat(DomainName.of(name.ascii()).problem()).isEqualTo(problem);
    }

    @Test
    void lengthsAreThoseOfTheAsciiForm() {
        String longest = "a".repeat(63);
        assertThat(DomainName.of(longest).problem()).isNull();
        assertThat(DomainName.of(longest + "a").problem()).isEqualTo("Label over 63 characters");
        assertThat(DomainName.of("é" + "a".repeat(55)).problem()).isNull();
        assertThat(DomainName.of("é" + "a".repeat(56)).problem()).isEqualTo("Label over 63 characters");
        String three = (longest + ".").repeat(3);
        assertThat(DomainName.of(three + "a".repeat(61) + ".").problem()).isNull();
        assertThat(DomainName.of(three + "a".repeat(62)).problem()).isEqualTo("Name over 253 characters");
    }

    @Test
    void anInvalidNameStillFallsInItsZone() {
        for (String typed : List.of(
                "😀.EXAMPLE",
                "xn--0.example",
                "\uD800。example",
                "a.example..",
                "a.example .",
                "é".repeat(5000) + ".ｅxample")) {
            DomainName name = DomainName.of(typed);
            assertThat(name.problem()).as(typed).isNotNull();
            assertThat(name.isUnder("example")).as(typed).isTrue();
            assertThat(name.parent().orElseThrow().problem()).isNull();
        }
        assertThat(DomainName.of("😀.example")).isEqualTo(DomainName.of("xn--e28h.example"));
    }

    @Test
    void parts() {
        DomainName name = DomainName.of("Café.co.рф");
        assertThat(name.label()).isEqualTo("xn--caf-dma");
        assertThat(name.unicode()).isEqualTo("café.co.рф");
        assertThat(name.parent()).contains(DomainName.of("co.xn--p1ai"));
        assertThat(DomainName.of("example").parent()).isEmpty();
        assertThat(List.of("РФ.", "co.xn--p1ai")).allMatch(name::isUnder);
        assertThat(List.of("o.рф", name.ascii(), "a." + name, "")).noneMatch(name::isUnder);
    }

    @Test
    void everyLabelInIcannsTestMaterialIsValid() throws IOException {
        List<String> labels = new ArrayList<>();
        Files.readAllLines(Shared.path("tmch/smd/index.csv")).stream()
                .skip(1)
                .forEach(line -> labels.addAll(List.of(line.split(",", -1)[2].split(" ", -1))));
        Files.readAllLines(Shared.path("tmch/lists/dnl-latest.csv")).stream()
                .skip(2)
                .forEach(line -> labels.add(line.split(",", -1)[0]));
        labels.removeIf(String::isEmpty);
        assertThat(labels).hasSizeGreaterThan(100).allSatisfy(label -> {
            assertThat(DomainName.of(label).problem()).as(label).isNull();
            assertThat(DomainName.of(DomainName.of(label).unicode())).hasToString(label);
        });
    }

    @Property(seed = "5891", tries = 2000)
    void normalisationIsIdempotent(@ForAll("typed") String typed) {
        DomainName name = DomainName.of(typed);
        assertThat(DomainName.of(name.ascii())).isEqualTo(name);
        assertThat(DomainName.of(name.unicode())).isEqualTo(name);
        assertThat(DomainName.of(typed + ".example").isUnder("example")).isTrue();
    }

    @Provide
    Arbitrary<String> typed() {
        Arbitrary<String> awkward = Arbitraries.of(
                "a", "Z", "1", "-", ".", "。", " ", "xn--", "9ca", "É", "ß", "ẞ", "İ", "ש", "\u0301", "\u200D", "\u00AD",
                "¨", "😀");
        Arbitrary<String> any = Arbitraries.integers().between(0, 0x1FFFF).map(Character::toString);
        return Arbitraries.oneOf(awkward, any).list().ofMaxSize(8).map(parts -> String.join("", parts));
    }
}
