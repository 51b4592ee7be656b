package org.launchgate.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.testing.GatewayProcess;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

/** A limit on the size of the gateway's files stands in for a full disk. */
class FullDiskTest {
    private static final Path PRLIMIT = Path.of("/usr/bin/prlimit");

    @Test
    void aFullDiskGives2400NeverAFalseSuccessAndHeals(@TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(PRLIMIT), "skipped: util-linux's prlimit is absent");
        List<String> acknowledged = new ArrayList<>();
        try (Rig rig = new Rig(folder)) {
            rig.registry.addDomain("old.open", "alpha");
            try (GatewayProcess gateway = new GatewayProcess(rig)) {
                Registrar alpha = gateway.login("alpha");
                // Room for a few, so that the limit strikes in the middle of a commit.
                limit(gateway, Long.toString(Files.size(folder.resolve("launchgate.db-wal")) + 300_000));
                Set<Integer> codes = new HashSet<>();
                for (int i = 0; i < 30; i++) {
                    EppReply reply = alpha.send(Commands.create("name" + i + ".rush", LaunchXml.create("landrush")));
                    codes.add(reply.code());
                    acknowledged.addAll(reply.texts("launch:applicationID"));
                }
                assertThat(codes).containsExactlyInAnyOrder(1001, 2400);

                limit(gateway, "0");
                alpha.expect(2400, Commands.delete("old.open"));
                alpha.expect(
                        2400, Commands.create("brand.first", LaunchXml.create("sunrise", rig.signedMark("brand"))));
                assertThat(gateway.decide(acknowledged.get(0), "allocated")).isEqualTo(503);
                assertThat(rig.registry.journal()).isEmpty();

                limit(gateway, "unlimited");
                acknowledged.add(alpha.apply("healed.rush", "landrush"));
                alpha.expect(1001, Commands.delete("old.open"));
            }
            assertThat(rig.start().items("/api/applications", "id")).isEqualTo(acknowledged);
        }
    }

    private static void limit(GatewayProcess gateway, String bytes) throws Exception {
        assertThat(new ProcessBuilder(
                                PRLIMIT.toString(), "--pid", Long.toString(gateway.pid()), "--fsize=" + bytes + ":")
                        .start()
                        .waitFor())
                .isZero();
    }
}
