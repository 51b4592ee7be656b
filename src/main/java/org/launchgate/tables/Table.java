package org.launchgate.tables;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.launchgate.config.ConfigException;

/** The one reader for operators' CSV files, whatever their encoding, separator and header. It streams. */
public final class Table {
    /** Bounds the memory that an unclosed quote can take. */
    private static final int LONGEST_ROW = 1 << 20;

    private Table() {}

    /**
     * Hands over each row that is not blank. A fault ends the reading where it is found, so a caller that must be all or
     * nothing collects first and acts afterwards.
     *
     * @param required columns that the header must have; {@code "sponsor|registrar"} is the column "sponsor", under
     *     either heading
     * @throws ConfigException with the file, the line and the cause
     */
    public static void read(Path file, List<String> required, List<String> optional, Consumer<Row> each) {
        if (!Files.isRegularFile(file)) {
            throw new ConfigException(file + (Files.exists(file) ? ": not a regular file" : ": no such file"));
        }
        try (RowLimit limit = new RowLimit(file, Encodings.open(file));
                BufferedReader text = new BufferedReader(limit)) {
            Header header = Header.find(file, text, required, optional);
            limit.startRow(header.line() + 1);
            rows(file, header, CSVParser.parse(text, header.format()), limit, each);
        } catch (AccessDeniedException e) {
            throw new ConfigException(file + ": no permission to read it", e);
        } catch (CharacterCodingException e) {
            throw new ConfigException(file + ": the file changed while it was read", e);
        } catch (IOException e) {
            throw new ConfigException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private static void rows(Path file, Header header, CSVParser parser, RowLimit limit, Consumer<Row> each)
            throws IOException {
        Iterator<CSVRecord> records = parser.iterator();
        while (true) {
            long line = header.line() + parser.getCurrentLineNumber() + 1;
            limit.startRow(line);
            if (!hasNext(records, file, line)) {
                return;
            }
            List<String> cells = records.next().stream().map(Cells::trim).toList();
            if (Cells.allBlank(cells) || header.isRepeatedBy(cells)) {
                continue;
            }
            if (cells.size() > header.width() && !Cells.allBlank(cells.subList(header.width(), cells.size()))) {
                throw Faults.at(
                        file,
                        line,
                        "the row has " + cells.size() + " cells but the header has " + header.width()
                                + "; put quotes around a cell that contains the separator");
            }
            each.accept(new Row(file, line, header, cells));
        }
    }

    private static boolean hasNext(Iterator<CSVRecord> records, Path file, long line) throws IOException {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw Faults.at(
                        file,
                        line,
                        "a quote is not closed, or text follows the closing one; write a quote inside a cell as \"\"");
            }
            throw new IOException(e.getMessage(), e);
        }
    }

    private static final class RowLimit extends FilterReader {
        private final Path file;
        private long line = 1;
        private long taken;

        RowLimit(Path file, Reader text) {
            super(text);
            this.file = file;
        }

        void startRow(long line) {
            this.line = line;
            taken = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            taken += Math.max(count, 0);
            if (taken > LONGEST_ROW) {
                throw Faults.at(file, line, "the row is over a million characters long; is a quote not closed?");
            }
            return count;
        }
    }
}
