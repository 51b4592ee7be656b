package org.launchgate.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 CSV in which no cell can start a spreadsheet formula. {@link Table} reads the original text back. */
public final class CsvExport {
    private CsvExport() {}

    /** A null cell is written as an empty one. Neither flushes nor closes {@code out}. */
    public static void write(Appendable out, List<String> header, Iterable<List<@Nullable String>> rows) {
        try {
            writeRow(out, header);
            for (List<@Nullable String> row : rows) {
                writeRow(out, row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void writeRow(Appendable out, List<? extends @Nullable String> cells) throws IOException {
        CSVFormat.RFC4180.printRecord(
                out,
                cells.stream()
                        .map(cell -> cell == null ? "" : Formulas.protect(cell))
                        .toArray());
    }
}
