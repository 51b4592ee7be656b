package org.launchgate.epp;

import java.util.Arrays;
import org.launchgate.xml.Element;
import org.junit.jupiter.params.provider.EnumSource;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.launchgate.names.Words;
import static org.assertj.core.api.Assertions.assertThat;

class RefusalTest {
    @Test
    void theManualListsEveryRefusalWithItsCodeAndReason() throws IOException {
        List<String> catalogue = Arrays.stream(Refusal.values())
                .map(refusal -> "| %d | `%s` | %s |".formatted(
                        refusal.code(), Words.of(refusal), refusal.reason().replace("%s", "…").replace("<", "&lt;")))
                .toList();
        assertThat(Files.readAllLines(Path.of("docs/epp.md")).stream().filter(line -> line.matches("\\| \\d{4} \\|.*")))
                .containsExactlyElementsOf(catalogue);
    }

    @ParameterizedTest
    @EnumSource
    void aClientsTextStaysTextInTheAnswer(Refusal refusal) {
        String text = "</msg>&%s\0";
        byte[] frame = refusal.because(text, text).toResponse(TransactionId.next("<&>")).frame();
        Response read = Response.parse(frame);
        assertThat(read.code()).isEqualTo(refusal.code());
        assertThat(read.part("trID").orElseThrow().token("clTRID")).isEqualTo("<&>");
        assertThat(read.summary()).endsWith(Element.collapse(refusal.reason().formatted(text, text)));
    }
}
