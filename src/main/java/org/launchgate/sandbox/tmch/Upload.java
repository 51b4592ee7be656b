package org.launchgate.sandbox.tmch;

import java.time.Instant;
import java.util.List;

/**
 * A LORDN file that the sandbox's TMDB took, and its verdict.
 *
 * @param kind {@code sunrise} or {@code claims}
 * @param rows in the file's order
 */
public record Upload(String zone, String kind, Instant created, String file, List<Row> rows) {

    /** A row's fields as sent, and its result code. */
    public record Row(List<String> fields, int code) {
        public String roid() {
            return fields.get(0);
        }

        boolean isError() {
            return code >= 4000;
        }

        boolean isWarning() {
            return code / 1000 == 3;
        }
    }

    public boolean accepted() {
        return rows.stream().noneMatch(Row::isError);
    }
}
