package org.launchgate.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

/** One gateway for a whole test class, with a session of alpha and one of beta. Each test takes names of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class LaunchCase {
    protected Rig rig;
    protected Registrar alpha;
    protected Registrar beta;

    protected void configure() {}

    @BeforeAll
    void start(@TempDir Path folder) {
        rig = new Rig(folder);
        configure();
        rig.start();
        alpha = rig.login("alpha");
        beta = rig.login("beta");
    }

    @AfterAll
    void stop() {
        rig.close();
    }

    protected static String create(String name, String phase, String... proofs) {
        return Commands.create(name, LaunchXml.create(phase, proofs));
    }

    protected static EppReply application(Registrar sponsor, String name, String phase, String id) {
        return sponsor.expect(1000, Commands.info(name, LaunchXml.infoWithMarks(phase, id)));
    }

    /** A good TMCH notice, accepted just now. */
    protected String notice(String label) {
        return LaunchXml.notice(label, rig.clock.instant().plus(Duration.ofDays(1)), rig.clock.instant());
    }

    /** The id of the name's one application or pending registration, as the operator finds it. */
    protected String idOf(String name) {
        List<String> ids = rig.items("/api/applications?name=" + name, "id");
        assertThat(ids).hasSize(1);
        return ids.get(0);
    }

    protected int decide(String id, String status, String name, String reason) {
        String json = JsonNodeFactory.instance
                .objectNode()
                .put("status", status)
                .put("name", name)
                .put("reason", reason)
                .toString();
        int answer =
                rig.api("POST", "/api/applications/" + id + "/status", json).status();
        rig.catchUp();
        return answer;
    }

    /** The rows of a LORDN file, without its two head lines. */
    protected List<String> lordn(String zone, String kind) {
        Rig.Answer file = rig.api("GET", "/api/lordn/" + zone + "/" + kind);
        assertThat(file.status()).isEqualTo(200);
        return file.body().lines().skip(2).toList();
    }
}
