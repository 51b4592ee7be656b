package org.launchgate.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.launchgate.tmch.LordnLog;

/** Any bytes are a log that does not contradict itself, or a fault that names its line. */
public final class LordnLogFuzzer {
    private LordnLogFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            LordnLog log = LordnLog.parse(new ByteArrayInputStream(input));
            assertThat(log.results().values()).allMatch(code -> code >= 2000 && code < (log.accepted() ? 4000 : 5000));
        } catch (IOException e) {
            assertThat(e.getMessage()).matches("line \\d+: .*");
        }
    }
}
