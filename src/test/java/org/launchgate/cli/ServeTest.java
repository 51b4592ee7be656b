package org.launchgate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.client.EppClient;
import org.launchgate.client.WireFrames;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.registry.Fault;
import org.launchgate.testing.CommandProcess;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

/** {@code serve} and {@code sandbox} as processes, with real signals. */
@DisabledOnOs(OS.WINDOWS)
class ServeTest {
    @Test
    void sighupReloadsAndSigtermLetsTheCommandUnderWayFinish(@TempDir Path folder) throws Exception {
        try (Rig rig = new Rig(folder);
                CommandProcess serve = CommandProcess.serve(rig)) {
            Registrar busy = serve.login("alpha");
            Registrar idle = serve.login("beta");
            if (!ignoresSighup()) {
                rig.write("reserved.csv", "label,reason\nnot a label,x\n");
                serve.signal("HUP");
                assertThat(serve.output.await("not reloaded")).contains("reserved.csv, line 2");
                rig.write("reserved.csv", "label,reason\nnew,x\n");
                serve.signal("HUP");
                serve.output.await("Gateway reloaded");
                idle.expect(2306, Commands.create("new.open"));
            }

            CountDownLatch release = new CountDownLatch(1);
            var held = rig.registry.onNext(request -> request.is("create", "last.open"), Fault.holdAfter(release));
            busy.raw().write(WireFrames.wrap(Commands.create("last.open")));
            held.join();
            serve.signal("TERM");
            assertThat(idle.raw().closedByServer()).isTrue();
            assertThatThrownBy(serve::connect).isInstanceOf(UncheckedIOException.class);
            release.countDown();

            assertThat(busy.raw().read().code()).isEqualTo(1000);
            assertThat(busy.raw().closedByServer()).isTrue();
            assertThat(serve.exit()).isZero();
            assertThat(serve.output.containing("name=last.open")).hasSize(1);
        }
    }

    /** As under nohup. A child inherits that, and no JVM can undo it. */
    private static boolean ignoresSighup() throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", "kill -s HUP $$").start().waitFor() == 0;
    }

    @Test
    void aDrainWaitsNoLongerThanItsLimit(@TempDir Path folder) {
        try (Rig rig = new Rig(folder)
                .set("limits.drain", "PT0.1S")
                .set("backend.timeout", "PT1H")
                .start()) {
            var held = rig.registry.onNext(request -> request.is("info", "stuck.open"), Fault.silence());
            EppClient client = rig.login("alpha").raw();
            client.write(WireFrames.wrap(Commands.info("stuck.open")));
            held.join();

            rig.gateway().drain();
            assertThat(rig.api("GET", "/health/ready").status()).isEqualTo(503);
            rig.gateway().close();
            assertThat(client.closedByServer()).isTrue();
        }
    }

    @Test
    void theSandboxServesWhatItsHintSaysAndRemovesItsFiles() throws Exception {
        try (CommandProcess sandbox = new CommandProcess("sandbox")) {
            String rest = sandbox.output.await("--login alpha");
            String files = sandbox.output.await("  S=").strip().substring(2);
            String hint = sandbox.output.await("launchgate send").replace("\\", "") + rest;
            String[] arguments = hint.replace("bin/launchgate", "")
                    .replace("$S", files)
                    .strip()
                    .split(" +", -1);

            assertThat(Printed.by(arguments).ok()).contains("code=\"1000\"", "code=\"1001\"");
            sandbox.signal("TERM");
            assertThat(sandbox.exit()).isZero();
            assertThat(Path.of(files)).doesNotExist();
        }
    }
}
