package org.launchgate.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import org.launchgate.config.ConfigException;
import org.launchgate.tmch.Fixtures;
import org.launchgate.tmch.ListStatus;
import org.launchgate.tmch.Validators;

/** Any file is a DNL, an SMDRL, or a fault that names its line. */
public final class TmchListFuzzer {
    private TmchListFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        URI file = Scratch.holding(input).toUri();
        read(file, null);
        read(null, file);
    }

    private static void read(URI dnl, URI smdrl) {
        try {
            Validators validators = Fixtures.withLists(dnl, smdrl);
            assertThat(validators.status(Fixtures.NOW)).singleElement().matches(ListStatus::usable);
            assertThat(validators.claims("fish", Fixtures.NOW))
                    .allMatch(claim -> claim.key().matches("[!-~]+"));
        } catch (ConfigException e) {
            assertThat(e.getMessage()).matches(".*: line \\d+: .*");
        }
    }
}
