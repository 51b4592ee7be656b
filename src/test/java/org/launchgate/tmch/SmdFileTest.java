package org.launchgate.tmch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.config.ConfigException;
import org.launchgate.sandbox.tmch.TestClearinghouse;

class SmdFileTest {
    private static final String XML = "<mark>Café " + "x".repeat(100) + "</mark>";
    private static final String BASE64 = Base64.getEncoder().encodeToString(XML.getBytes(UTF_8));
    private static final String FILE = "Marks: Café\nsmdID: 1-2\n" + TestClearinghouse.smdFile(XML.getBytes(UTF_8));

    @TempDir
    Path folder;

    private byte[] read(byte[] content) throws IOException {
        return SmdFile.read(Files.write(folder.resolve("mark.smd"), content));
    }

    static Stream<byte[]> savedForms() {
        return Stream.of(FILE, "<b>Marks</b>\n" + FILE, BASE64, XML, "<?xml version='1.0' encoding='UTF-8'?>" + XML)
                .flatMap(text -> Stream.of(
                        text.getBytes(UTF_8),
                        ("\uFEFF\n " + text + "\n").replace("\n", "\r\n").getBytes(UTF_8),
                        text.getBytes(StandardCharsets.UTF_16),
                        ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE)));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everySavedFormGivesTheXml(byte[] content) throws IOException {
        assertThat(new String(read(content), UTF_8)).isEqualTo(XML);
    }

    @Test
    void aLegacyEncodingIsLeftToTheXmlDeclaration() throws IOException {
        byte[] latin = ("<?xml version='1.0' encoding='ISO-8859-1'?>" + XML).getBytes(StandardCharsets.ISO_8859_1);
        assertThat(read(latin)).isEqualTo(latin);
        assertThat(read(FILE.getBytes(StandardCharsets.ISO_8859_1))).isEqualTo(XML.getBytes(UTF_8));
    }

    @Test
    void aFaultyFileIsNamed() {
        Map.of(
                        "",
                        "empty",
                        FILE.substring(0, FILE.length() - 30),
                        "cut short",
                        FILE + FILE,
                        "more than one",
                        "Marks: none",
                        "not base64")
                .forEach((text, cause) -> assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
                        .isInstanceOf(ConfigException.class)
                        .hasMessageContainingAll("mark.smd: ", cause));
        assertThatThrownBy(() -> SmdFile.read(folder.resolve("none.smd")))
                .hasMessageEndingWith("none.smd: no such file");
    }

    @Test
    void base64MayHoldXmlWhitespace() {
        assertThat(SmdFile.decode("\n Zm\tlz\r\naA= =\n")).isEqualTo("fish".getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " \n",
                "ZmlzaA",
                "ZmlzaA=",
                "Zmlz*aA==",
                "Zm-_",
                "ZmlzaA==Zmlz",
                "Zmlz\u00A0aA==",
                "Zmlz\faA==",
                "====",
                "Zml\u0141"
            })
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> SmdFile.decode(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("not base64: ");
    }
}
