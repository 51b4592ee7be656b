package org.launchgate.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.launchgate.names.DomainName;

/** The labels of one zone that nobody may register, each with its reason. */
public final class ReservedList {
    public static final ReservedList EMPTY = new ReservedList(Map.of());

    private static final String DEFAULT_REASON = "Reserved";
    private static final Pattern LDH = Pattern.compile("[A-Za-z0-9-]{1,63}(\\..*)?");

    private final Map<String, String> reasons;

    private ReservedList(Map<String, String> reasons) {
        this.reasons = reasons;
    }

    /** Of a label's several rows, the first with a reason gives it. */
    public static ReservedList load(Path file, String zone) {
        DomainName zoneName = DomainName.of(zone);
        Map<String, String> reasons = new HashMap<>();
        Table.read(
                file,
                List.of("label"),
                List.of("reason"),
                row -> reasons.merge(
                        label(row, zoneName),
                        row.find("reason").map(Cells::collapse).orElse(DEFAULT_REASON),
                        (first, later) -> first.equals(DEFAULT_REASON) ? later : first));
        return new ReservedList(reasons);
    }

    /** Takes a lower-case A-label. Empty if it is not reserved. */
    public Optional<String> reason(String label) {
        return Optional.ofNullable(reasons.get(label));
    }

    public int size() {
        return reasons.size();
    }

    private static String label(Row row, DomainName zone) {
        DomainName name = row.name("label");
        // A legacy registry may accept ab--cd, so it can be reserved. Any other invalid label is a typing mistake.
        if (name.problem() != null && !LDH.matcher(row.get("label")).matches()) {
            throw row.invalid("label", "is not a valid label: " + name.problem());
        }
        if (!name.parent().orElse(zone).equals(zone)) {
            throw row.invalid("label", "is neither one label nor a name directly under " + zone);
        }
        return name.label();
    }
}
