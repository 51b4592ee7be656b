package org.launchgate.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.sandbox.Commands;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

class BackgroundTest {
    @Test
    void aPurgeThatCannotBeQueuedHoldsUpNoOtherWork(@TempDir Path folder) {
        try (Rig rig = new Rig(folder).start()) {
            Registrar alpha = rig.login("alpha");
            String id = alpha.apply("won.rush", "landrush");
            rig.registry.addDomain("old.open", "alpha");
            alpha.expect(1001, Commands.delete("old.open"));
            Jdbi.create(rig.gateway().settings().store().url())
                    .useHandle(handle -> handle.execute("UPDATE redemption SET deletion = 'damaged', purge_due = 0"));
            rig.decide(id, "allocated");
            assertThat(rig.status(id)).isEqualTo("allocated");
        }
    }
}
