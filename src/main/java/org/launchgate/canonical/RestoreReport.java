package org.launchgate.canonical;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A restore report, under RFC 3915's names. A field with markup holds its XML. */
public record RestoreReport(
        String preData,
        String postData,
        Instant delTime,
        Instant resTime,
        String resReason,
        List<String> statements,
        @Nullable String other) {

    public boolean hasBothStatements() {
        return statements.stream().filter(statement -> !statement.isBlank()).count() >= 2;
    }
}
