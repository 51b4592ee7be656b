package org.launchgate.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.launchgate.config.ConfigException;
import org.launchgate.tmch.Fixtures;
import org.launchgate.tmch.SmdFile;
import org.launchgate.tmch.SmdVerdict;
import org.launchgate.tmch.Validators;

/** Any file is a fault that names it, or XML that gets a verdict; with no CA to trust, never a good one. */
public final class SmdFileFuzzer {
    private static final Validators TRUSTING_NOBODY = Fixtures.load();

    private SmdFileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Path file = Scratch.holding(input);
        try {
            assertThat(TRUSTING_NOBODY.verify(SmdFile.read(file), null, Fixtures.NOW))
                    .isNotInstanceOf(SmdVerdict.Good.class);
        } catch (ConfigException e) {
            assertThat(e.getMessage()).startsWith(file + ": ");
        }
    }
}
