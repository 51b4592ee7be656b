package org.launchgate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.launchgate.cli.Launchgate;
import org.launchgate.client.EppClient;
import org.launchgate.sandbox.Commands;

/** A command of the product in a JVM of its own, with a heap of 256 MB and the product's own logging. */
public final class CommandProcess implements AutoCloseable {
    public final LogLines output = new LogLines();

    private final Process process;
    private final Thread reader;

    public CommandProcess(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-DLAUNCHGATE_LOG=INFO",
                "-Dlogback.configurationFile=logback.xml",
                "-cp",
                System.getProperty("java.class.path"),
                Launchgate.class.getName()));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        reader = new Thread(() -> process.inputReader(UTF_8).lines().forEach(output::add));
        reader.start();
    }

    /** Serves the rig's configuration, before the rig's registry. */
    public static CommandProcess serve(Rig rig) throws IOException {
        rig.set("rehearsal.clock", "'" + Rig.START + "'");
        return new CommandProcess("serve", "--config", rig.configuration().toString(), "--home", rig.home.toString());
    }

    /** The EPP port of {@code serve}, once it listens. */
    public int port() throws InterruptedException {
        return Integer.parseInt(output.await("serving EPP on").replaceFirst(".*EPP on [\\d.]+:(\\d+),.*", "$1"));
    }

    public Registrar connect() throws InterruptedException {
        return new Registrar(EppClient.connect("127.0.0.1", port(), null, Duration.ofSeconds(60)));
    }

    public Registrar login(String registrar) throws InterruptedException {
        Registrar client = connect();
        client.expect(1000, Commands.login(registrar));
        return client;
    }

    public void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** Waits for the end, and for all the output. */
    public int exit() throws InterruptedException {
        assertThat(process.waitFor(90, TimeUnit.SECONDS)).as("%s", output.all()).isTrue();
        reader.join();
        return process.exitValue();
    }

    @Override
    public void close() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }
}
