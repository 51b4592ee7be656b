package org.launchgate.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.launchgate.names.VariantTable.Disposition.ALLOCATABLE;
import static org.launchgate.names.VariantTable.Disposition.BLOCKED;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantTableTest {
    private static final String LATIN = """
            <range first-cp="0061" last-cp="0064" tag="plain" ref="0"/><char cp="002D" comment="hyphen"/>
            <char cp="0065"><var cp="00E9" type="allocatable"/></char>
            <char cp="00E9"><var cp="0065" type="allocatable"/></char>
            <char cp="006F"><var cp="00F6" type="blocked"/></char>
            <char cp="00F6"><var cp="006F" type="blocked"/></char>
            """;

    @Test
    void coversOnlyItsRepertoire() {
        VariantTable table = table(LATIN, "");
        assertThat(List.of("a-d", ascii("décö"))).allMatch(table::covers);
        assertThat(List.of("", "az", ascii("è"), "xn--99999999999")).noneMatch(table::covers);
    }

    @Test
    void oneBlockedMappingBlocks() {
        VariantTable table = table(LATIN, "");
        assertThat(table.disposition("deco", ascii("déco"))).isEqualTo(ALLOCATABLE);
        assertThat(table.disposition(ascii("déco"), "deco")).isEqualTo(ALLOCATABLE);
        assertThat(table.disposition("deco", ascii("décö"))).isEqualTo(BLOCKED);
    }

    @Test
    void whatIsNoEligibleVariantIsBlocked() {
        VariantTable table = table(LATIN, "<action disp='allocatable'/>");
        assertThat(table.disposition("ea", ascii("éb"))).isEqualTo(BLOCKED);
        assertThat(table.disposition("ea", ascii("é"))).isEqualTo(BLOCKED);
        assertThat(table.disposition("ez", ascii("éz"))).isEqualTo(BLOCKED);
        assertThat(table.index("ez")).isEqualTo(table.index(ascii("éz")));
    }

    @Test
    void theLongestLabelNeedsNoEnumeration() {
        VariantTable table = table(pair("type='allocatable'", ""), "");
        assertThat(table.index("y".repeat(63))).isEqualTo("x".repeat(63));
        assertThat(table.disposition("x".repeat(63), "y".repeat(63))).isEqualTo(ALLOCATABLE);
    }

    @Test
    void anIndexThatSpellsAnALabelIsNotThatLabel() {
        VariantTable table =
                table("<char cp='006E'><var cp='00F1'/></char><char cp='00F1'><var cp='006E'/></char>", "");
        assertThat(table.index(ascii("xñ--9ca"))).isNotEqualTo(table.index("xn--9ca"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type='allocatable' |                                     |                                                  | xa | ya | ALLOCATABLE
            type='allocatable' | <var cp='0078' type='blocked'/>     |                                                  | xx | yx | BLOCKED
            type='allocatable' | <var cp='0078' type='blocked'/>     |                                                  | xx | yy | ALLOCATABLE
            type='activated'   |                                     |                                                  | x  | y  | BLOCKED
            type='invalid'     | <var cp='0078' type='allocatable'/> |                                                  | xx | yx | BLOCKED
            comment='untyped'  |                                     |                                                  | x  | y  | BLOCKED
            type='s'           |                                     | <action disp='allocatable' all-variants='s t'/>  | xa | ya | ALLOCATABLE
            type='s'           |                                     | <action disp='allocatable' all-variants='s'/>    | xa | xa | BLOCKED
            type='s'           | <var cp='0078' type='activated'/>   | <action disp='allocatable' all-variants='s'/>    | xx | yx | BLOCKED
            type='s'           |                                     | <action disp='allocatable' only-variants='s'/>   | xa | ya | BLOCKED
            type='s'           | <var cp='0078' type='t'/>           | <action disp='allocatable' only-variants='s t'/> | xx | yx | ALLOCATABLE
            type='allocatable' |                                     | <action disp='blocked'/><action disp='allocatable'/> | x | y | BLOCKED
            """)
    void theFirstActionDecides(
            String type,
            String reflexive,
            String actions,
            String primary,
            String variant,
            VariantTable.Disposition expected) {
        VariantTable table = table(pair(type, Objects.toString(reflexive, "")), Objects.toString(actions, ""));
        assertThat(table.disposition(primary, variant)).isEqualTo(expected);
    }

    @Test
    void anOutOfRepertoireVariantCollidesButIsNotCovered() {
        VariantTable table = table(
                pair("type='blocked'", "<var cp='0078' type='outside'/>"),
                "<action disp='invalid' any-variant='outside'/>");
        assertThat(table.covers("ya")).isTrue();
        assertThat(table.covers("xa")).isFalse();
        assertThat(table.index("xa")).isEqualTo(table.index("ya"));
    }

    @Test
    void theDigestFollowsTheVariantSetsAlone() {
        String digest = table(LATIN, "").digest();
        assertThat(table("<char cp='007A'/>" + LATIN.replace("blocked", "allocatable"), "")
                        .digest())
                .isEqualTo(digest);
        assertThat(table(LATIN.replace("00F6", "00F4"), "").digest()).isNotEqualTo(digest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <char cp='0061 0062'/>                                   | | sequence
            <char cp='0061'><var cp='0062 0063'/></char>             | | sequence
            <char cp='0061'><var cp=''/></char>                      | | null variant
            <char cp='0061' when='r'/>                               | | 'when'
            <range first-cp='0061' last-cp='0062' not-when='r'/>     | | 'not-when'
            <char cp='0061'><var cp='0061' when='r'/></char>         | | 'when'
            <char cp='0061'><var cp='0061' type='blokced'/></char>   | | 'blokced'
            <char cp='0061'><var cp='0061'/><var cp='0061'/></char>  | | U+0061 -> U+0061 is defined twice
            <char cp='0062'/><range first-cp='0061' last-cp='0063'/> | | U+0062 is defined twice
            <range first-cp='0062' last-cp='0061'/>                  | | first-cp is after
            <char cp='110000'/>                                      | | '110000'
            <char cp='D800'/>                                        | | 'D800'
            <char/>                                                  | | 'cp' is missing
            <char cp='0061'>b</char>                                 | | text is not allowed
            <char xmlns='urn:other' cp='0061'/>                      | | namespace
            <char cp='0061'>                                         | | malformed XML
            <char cp='0061'/></data><data>                           | | <data> is out of place
            ""                                                       | | no <data>
            <char cp='0061'><var cp='0062'/></char><char cp='0062'/> | | not symmetric: U+0061 -> U+0062 needs U+0062 -> U+0061
            <char cp='0061'><var cp='0062'/></char><char cp='0062'><var cp='0061'/><var cp='0063'/></char><char cp='0063'><var cp='0062'/></char> | | not transitive: U+0061 -> U+0062 and U+0062 -> U+0063 need U+0061 -> U+0063
            <char cp='0061'/> | <rule name='r'/>                                          | <rule>
            <char cp='0061'/> | <class name='c'>0061</class>                              | <class>
            <char cp='0061'/> | <action disp='invalid' match='r'/>                        | 'match'
            <char cp='0061'/> | <action disp='withheld'/>                                 | 'withheld'
            <char cp='0061'/> | <action disp='blocked' any-variant=''/>                   | names no type
            <char cp='0061'/> | <action disp='blocked' any-variant='a' all-variants='b'/> | only one of
            <char cp='0061'><var cp='0061'/></char> | <action disp='blocked' all-variants='b'/> | no type
            """)
    void refusesByNameAndLine(String data, String rules, String cause) {
        assertThatThrownBy(() -> table(data, Objects.toString(rules, "")))
                .isInstanceOf(VariantTableException.class)
                .hasMessageContaining(".xml, line 3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesADoctypeAndAMissingFile(@TempDir Path folder) {
        assertThatThrownBy(() -> load("<!DOCTYPE lgr SYSTEM 'absent.dtd' [<!ENTITY a 'b'>]><lgr/>"))
                .hasMessageEndingWith("line 1: a DOCTYPE is not allowed");
        assertThatThrownBy(() -> VariantTable.load(folder.resolve("absent.xml")))
                .hasMessageEndingWith("absent.xml: no such file");
    }

    @Property(seed = "7940", tries = 40)
    void agreesWithListingEveryVariant(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> alphabet = "abéя𠀀".codePoints().boxed().toList();
        Map<Integer, Integer> sets = new HashMap<>();
        alphabet.forEach(letter -> sets.put(letter, random.nextInt(3)));
        Map<Integer, Map<Integer, String>> types = new HashMap<>();
        StringBuilder data = new StringBuilder();
        for (int source : alphabet) {
            types.put(source, new HashMap<>());
            data.append("<char cp='%04X'>".formatted(source));
            for (int target : alphabet) {
                if (source == target ? random.nextBoolean() : sets.get(source).equals(sets.get(target))) {
                    String type = random.nextInt(3) == 0 ? "blocked" : "allocatable";
                    types.get(source).put(target, type);
                    data.append("<var cp='%04X' type='%s'/>".formatted(target, type));
                }
            }
            data.append("</char>");
        }
        VariantTable table = table(data.toString(), "");
        List<String> labels = alphabet.stream()
                .flatMap(first ->
                        alphabet.stream().map(second -> Character.toString(first) + Character.toString(second)))
                .toList();
        for (String label : labels) {
            Map<String, String> variants = listVariants(label, types);
            for (String other : labels) {
                String used = variants.getOrDefault(other, "");
                assertThat(table.index(ascii(label)).equals(table.index(ascii(other))))
                        .isEqualTo(variants.containsKey(other));
                assertThat(table.disposition(ascii(label), ascii(other)))
                        .isEqualTo(used.contains("allocatable") && !used.contains("blocked") ? ALLOCATABLE : BLOCKED);
            }
        }
    }

    /** Each permutation, with the types of the mappings that made it. */
    private static Map<String, String> listVariants(String label, Map<Integer, Map<Integer, String>> types) {
        Map<String, String> variants = Map.of("", "");
        for (int source : label.codePoints().toArray()) {
            Map<Integer, String> choices = new HashMap<>(types.get(source));
            choices.putIfAbsent(source, "");
            Map<String, String> longer = new HashMap<>();
            variants.forEach((start, used) ->
                    choices.forEach((target, type) -> longer.put(start + Character.toString(target), used + type)));
            variants = longer;
        }
        return variants;
    }

    /** A plain a, and x with its variant y. */
    private static String pair(String attributes, String moreOfX) {
        return "<char cp='0061'/><char cp='0078'><var cp='0079' " + attributes + "/>" + moreOfX + "</char>"
                + "<char cp='0079'><var cp='0078' type='blocked'/></char>";
    }

    private static String ascii(String label) {
        return DomainName.of(label).ascii();
    }

    private static VariantTable table(String data, String rules) {
        return load("<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'>\n"
                + "<meta><version>1</version><references><reference id='0'>Ours</reference></references></meta>\n"
                + "<data>" + data + "</data><rules>" + rules + "</rules></lgr>");
    }

    private static VariantTable load(String xml) {
        try {
            Path file = Files.writeString(Files.createTempFile("variants", ".xml"), xml);
            try {
                return VariantTable.load(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
