package org.launchgate.tables;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.launchgate.config.ConfigException;
import org.launchgate.names.DomainName;

/** One row of a {@link Table}. Every fault that it reports names the file and the line. */
public final class Row {
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]");

    /** How exporters keep a spreadsheet from dropping leading zeros. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private final Path file;
    private final long line;
    private final Header header;
    private final List<String> cells;

    Row(Path file, long line, Header header, List<String> cells) {
        this.file = file;
        this.line = line;
        this.header = header;
        this.cells = cells;
    }

    /** The line on which the row starts, as an editor counts it. */
    public long line() {
        return line;
    }

    /** The cell without its padding. A blank one is an error. */
    public String get(String column) {
        return find(column).orElseThrow(() -> error(column + " is blank"));
    }

    /** Empty if the cell is blank or the file has no such column. */
    public Optional<String> find(String column) {
        String cell = header.cell(cells, column);
        if (CONTROL.matcher(cell).find()) {
            throw error(column + " contains a control character");
        }
        Matcher formula = TEXT_FORMULA.matcher(cell);
        String text = formula.matches() ? Cells.trim(formula.group(1)) : Formulas.unprotect(cell);
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    /** A registry may hold names that IDNA2008 forbids, so {@link DomainName#problem} is the caller's to judge. */
    public DomainName name(String column) {
        return DomainName.of(get(column));
    }

    /** One valid label, typed in either form, as a lower-case A-label. */
    public String label(String column) {
        DomainName name = name(column);
        if (name.problem() != null) {
            throw invalid(column, "is not a valid label: " + name.problem());
        }
        if (name.parent().isPresent()) {
            throw invalid(column, "has a dot; give the label without its zone");
        }
        return name.ascii();
    }

    /** Empty if the cell is blank. A time with no zone is in UTC. */
    public Optional<Instant> time(String column) {
        try {
            return find(column).map(Times::parse);
        } catch (DateTimeException e) {
            throw invalid(
                    column, "cannot be read: " + e.getMessage() + "; write it as 2024-01-31 or 2024-01-31T12:00:00Z");
        }
    }

    public ConfigException error(String cause) {
        return Faults.at(file, line, cause);
    }

    ConfigException invalid(String column, String cause) {
        return error(column + " " + Faults.quote(get(column)) + " " + cause);
    }
}
