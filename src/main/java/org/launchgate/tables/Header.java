package org.launchgate.tables;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** The header row: where it is, which separator it uses, and where each wanted column stands. */
final class Header {
    private static final int LINES_SEARCHED = 100;
    private static final String SEPARATORS = ",;\t";
    private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\"?sep=([^\"\\p{L}\\p{N}])\"?[,;\\s]*");
    private static final Pattern SPACING = Pattern.compile("[\\s\\h_.-]");
    private static final int ABSENT = -1;

    private final long line;
    private final char separator;
    private final List<String> headings;
    private final Map<String, Integer> positions = new HashMap<>();
    private @Nullable String doubled;

    private Header(long line, char separator, List<String> headings, List<String> columns) {
        this.line = line;
        this.separator = separator;
        this.headings = headings;
        List<String> keys = headings.stream().map(Header::key).toList();
        for (String column : columns) {
            List<String> aliases = aliases(column).stream().map(Header::key).toList();
            int[] found = IntStream.range(0, keys.size())
                    .filter(i -> aliases.contains(keys.get(i)))
                    .toArray();
            positions.put(name(column), found.length == 0 ? ABSENT : found[0]);
            if (found.length > 1) {
                doubled = "the headings " + Faults.quote(headings.get(found[0])) + " and "
                        + Faults.quote(headings.get(found[1])) + " both mean " + name(column)
                        + "; remove or rename one";
            }
        }
    }

    /** Reads up to the first line that has every required column, and leaves {@code text} just after it. */
    static Header find(Path file, BufferedReader text, List<String> required, List<String> optional)
            throws IOException {
        List<String> columns =
                Stream.concat(required.stream(), optional.stream()).toList();
        String separators = SEPARATORS;
        List<String> above = new ArrayList<>();
        Header nearest = null;
        String content;
        for (int line = 1; line <= LINES_SEARCHED && (content = text.readLine()) != null; line++) {
            content = content.replace(Cells.BOM, "");
            Matcher hint = SEPARATOR_HINT.matcher(content);
            if (hint.matches()) {
                separators = hint.group(1).substring(0, 1);
                continue;
            }
            Header header = bestReading(line, content, separators, columns);
            if (header.found() > 0 && header.missing(required).isEmpty()) {
                if (header.doubled != null) {
                    throw Faults.at(file, line, header.doubled);
                }
                if (header.found() == 1 && above.stream().anyMatch(header::couldBeRow)) {
                    throw Faults.at(
                            file, line, "this could be the header or one more entry; put the header on the first line");
                }
                return header;
            }
            above.add(content);
            if (!Cells.allBlank(header.headings) && (nearest == null || header.found() > nearest.found())) {
                nearest = header;
            }
        }
        String wanted = columns.stream().map(Header::name).collect(Collectors.joining(","));
        String fix = "; the file needs a header row such as " + wanted;
        if (nearest == null || nearest.found() == 0) {
            throw Faults.at(file, nearest == null ? 1 : nearest.line, "no header found" + fix);
        }
        throw Faults.at(
                file, nearest.line, "no column " + String.join(", no column ", nearest.missing(required)) + fix);
    }

    long line() {
        return line;
    }

    int width() {
        return headings.size();
    }

    CSVFormat format() {
        return format(separator);
    }

    /** The column's cell in a row; empty if the file lacks the column or the row stops short of it. */
    String cell(List<String> row, String column) {
        Integer position = positions.get(name(column));
        if (position == null) {
            throw new IllegalArgumentException("The table was not read with a column " + column);
        }
        return position == ABSENT || position >= row.size() ? "" : row.get(position);
    }

    /** Files joined end to end repeat their header. With one column there is no telling it from data. */
    boolean isRepeatedBy(List<String> row) {
        return row.equals(headings)
                && row.stream().filter(cell -> !cell.isEmpty()).count() > 1;
    }

    /** A list with no header may hold the word "label", and the entries above it must not pass for a title. */
    private boolean couldBeRow(String content) {
        List<String> cells = split(content, separator);
        return positions.keySet().stream()
                .map(column -> cell(cells, column))
                .anyMatch(cell -> !cell.isEmpty() && !cell.contains(" "));
    }

    private long found() {
        return positions.values().stream()
                .filter(position -> position != ABSENT)
                .count();
    }

    private List<String> missing(List<String> required) {
        return required.stream()
                .filter(column -> positions.getOrDefault(name(column), ABSENT) == ABSENT)
                .map(column -> String.join(" or ", aliases(column)))
                .toList();
    }

    private static Header bestReading(long line, String content, String separators, List<String> columns) {
        return separators
                .chars()
                .mapToObj(separator -> new Header(line, (char) separator, split(content, (char) separator), columns))
                .max(Comparator.comparingLong(Header::found).thenComparingInt(Header::width))
                .orElseThrow();
    }

    private static List<String> split(String content, char separator) {
        try (CSVParser parser = CSVParser.parse(content, format(separator))) {
            return parser.stream().flatMap(row -> row.stream().map(Cells::trim)).toList();
        } catch (IOException | UncheckedIOException notCsv) {
            // A title may use quotes as it likes, and a header does not parse with the wrong separator.
            return List.of();
        }
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    private static List<String> aliases(String column) {
        return List.of(column.split("\\|", -1));
    }

    private static String name(String column) {
        int bar = column.indexOf('|');
        return bar < 0 ? column : column.substring(0, bar);
    }

    private static String key(String heading) {
        return SPACING.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
