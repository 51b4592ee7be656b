package org.launchgate.epp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.launchgate.names.Words;
import org.launchgate.xml.Element;

class RefusalTest {
    @Test
    void theManualListsEveryRefusalWithItsCodeAndReason() throws IOException {
        List<String> catalogue = Arrays.stream(Refusal.values())
                .map(refusal -> "| %d | `%s` | %s |"
                        .formatted(
                                refusal.code(),
                                Words.of(refusal),
                                refusal.reason().replace("%s", "…").replace("<", "&lt;")))
                .toList();
        assertThat(Files.readAllLines(Path.of("docs/epp.md")).stream().filter(line -> line.matches("\\| \\d{4} \\|.*")))
                .containsExactlyElementsOf(catalogue);
    }

    @ParameterizedTest
    @EnumSource
    void aClientsTextStaysTextInTheAnswer(Refusal refusal) {
        String text = "</msg>&%s\0";
        byte[] frame = refusal.because(text, text)
                .toResponse(TransactionId.next("<&>"))
                .frame();
        Response read = Response.parse(frame);
        assertThat(read.code()).isEqualTo(refusal.code());
        assertThat(read.part("trID").orElseThrow().token("clTRID")).isEqualTo("<&>");
        assertThat(read.summary()).endsWith(Element.collapse(refusal.reason().formatted(text, text)));
    }
}
