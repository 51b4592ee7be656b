package org.launchgate.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CsvExportTest {
    @Test
    void changesOnlyWhatCouldRun() {
        StringBuilder out = new StringBuilder();
        CsvExport.write(
                out,
                List.of("a", "b", "c"),
                List.of(Arrays.asList("=1+1", null, "x,y"), List.of("'tis", "a-b", "a;@b")));
        assertThat(out).hasToString("a,b,c\r\n'=1+1,,\"x,y\"\r\n'tis,a-b,a;'@b\r\n");
    }

    @Property(seed = "4180", tries = 1000)
    void noSeparatorRevealsAFormula(@ForAll("cells") String cell) {
        assertThat(Formulas.protect(cell)).doesNotContainPattern("(^|[;\t\r\n])[\\s\"]*[=+@＝-]");
        assertThat(Formulas.unprotect(Formulas.protect(cell))).isEqualTo(cell);
    }

    @Property(seed = "4180", tries = 300)
    void anExportReadsBack(@ForAll("cells") String text) throws IOException {
        String cell = text.strip();
        StringBuilder out = new StringBuilder();
        CsvExport.write(out, List.of("first", "id", "last"), List.of(List.of(cell, "1", cell)));
        Path file = Files.writeString(Files.createTempFile("export", ".csv"), out);
        List<String> read = new ArrayList<>();
        try {
            Table.read(file, List.of("first", "last"), List.of(), row -> {
                read.add(row.find("first").orElse(""));
                read.add(row.find("last").orElse(""));
            });
        } finally {
            Files.delete(file);
        }
        assertThat(read).containsExactly(cell, cell);
    }

    @Provide
    Arbitrary<String> cells() {
        return Arbitraries.strings().withChars("aé=+-@＝'\",; \t\r\n").ofMaxLength(8);
    }
}
