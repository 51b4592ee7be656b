package org.launchgate.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.launchgate.names.VariantTable;
import org.launchgate.names.VariantTableException;

/** Any bytes give a table whose index is stable, or a refusal that names the file. */
public final class VariantTableFuzzer {
    private VariantTableFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Path file = Scratch.holding(input);
        VariantTable table;
        try {
            table = VariantTable.load(file);
        } catch (VariantTableException refusal) {
            assertThat(refusal).hasMessageStartingWith(file.toString());
            return;
        }
        for (String label : List.of("abcde", "xn--9ca", "xn--bb-bjab")) {
            String index = table.index(label);
            assertThat(table.index(index)).isEqualTo(index);
            if (table.disposition(index, label) == VariantTable.Disposition.ALLOCATABLE) {
                assertThat(table.covers(label)).isTrue();
            }
        }
    }
}
