package org.launchgate.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

class RegistryClockTest {
    @ParameterizedTest
    @ValueSource(strings = {"2029-06-01T00:00:00Z", "2030-12-01T00:00:00Z"})
    void aRegistryOnAnotherClockDatesNeitherTheReportNorTheAddPeriod(Instant rehearsal, @TempDir Path folder) {
        try (Rig rig = new Rig(folder)) {
            Registrar alpha =
                    rig.set("rehearsal.clock", "\"" + rehearsal + "\"").start().login("alpha");
            alpha.expect(1000, Commands.create("aurora.first", LaunchXml.create("sunrise", rig.signedMark("aurora"))));

            assertThat(rig.api("GET", "/api/lordn/first/sunrise").body())
                    .contains(",9990," + rehearsal.toString().substring(0, 19));
            assertThat(alpha.grace("aurora.first")).containsExactly("addPeriod");
            rig.advance(Duration.ofDays(5));
            assertThat(alpha.grace("aurora.first")).isEmpty();
        }
    }
}
