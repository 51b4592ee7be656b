package org.launchgate.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.launchgate.config.ConfigException;
import org.launchgate.tables.Table;

/** Any bytes give rows in order, or a refusal that names the file and a line. */
public final class TableFuzzer {
    private TableFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Path file = Scratch.holding(input);
        List<Long> lines = new ArrayList<>();
        try {
            Table.read(file, List.of("label"), List.of("reason|why", "at"), row -> {
                lines.add(row.line());
                row.find("reason").ifPresent(reason -> assertThat(reason).isNotEmpty());
                row.time("at").ifPresent(at -> assertThat(at).isBefore(Instant.parse("+10001-01-01T00:00:00Z")));
                assertThat(row.label("label")).matches("[a-z0-9-]{1,63}");
            });
        } catch (ConfigException refusal) {
            assertThat(refusal).hasMessageStartingWith(file + ", line ");
        }
        assertThat(lines).isSorted().doesNotHaveDuplicates();
    }
}
