package org.launchgate.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.launchgate.names.DomainName;

/** Any text has a stable ASCII form, and a valid name survives the trip through Unicode. */
public final class DomainNameFuzzer {
    private DomainNameFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        DomainName name = DomainName.of(new String(input, UTF_8));
        DomainName again = DomainName.of(name.ascii());
        assertThat(name.ascii()).matches("[\\p{ASCII}&&[^A-Z]]*");
        assertThat(again).isEqualTo(name);
        assertThat(DomainName.of(name.unicode())).isEqualTo(name);
        if (name.problem() == null) {
            assertThat(again.problem()).isNull();
            name.parent()
                    .ifPresent(
                            parent -> assertThat(name.isUnder(parent.ascii())).isTrue());
        } else {
            assertThat(name.problem()).hasSizeBetween(1, 32);
        }
    }
}
