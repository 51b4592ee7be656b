package org.launchgate.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.launchgate.client.EppClient;
import org.launchgate.client.EppReply;
import org.launchgate.config.ConfigException;
import org.launchgate.config.Pem;
import org.launchgate.config.TlsSettings;
import org.launchgate.epp.ResultCode;
import org.launchgate.sandbox.Commands;
import picocli.CommandLine;

/** A small EPP client for trying things out. */
@CommandLine.Command(
        name = "send",
        description = "Sends frames from files on one session, and prints each answer. Exits 1 if one is an error.")
final class SendCommand implements Callable<Integer> {
    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @CommandLine.Option(names = "--host", description = "Default: localhost.")
    String host = "localhost";

    @CommandLine.Option(names = "--port", description = "Default: 700.")
    int port = 700;

    @CommandLine.Option(
            names = "--ca",
            paramLabel = "FILE",
            description = "Trusts these certificates in place of the JDK's.")
    @Nullable
    Path ca;

    @CommandLine.Option(names = "--certificate", paramLabel = "FILE", description = "The client certificate.")
    @Nullable
    Path certificate;

    @CommandLine.Option(names = "--key", paramLabel = "FILE", description = "Its key, if that is in another file.")
    @Nullable
    Path key;

    @CommandLine.Option(names = "--no-tls", description = "For a listener with tls: none.")
    boolean plain;

    @CommandLine.Option(
            names = "--login",
            paramLabel = "ID",
            description = "Logs in first, declaring all that the greeting offers.")
    @Nullable
    String login;

    @CommandLine.Option(
            names = "--password",
            defaultValue = "${env:LAUNCHGATE_PASSWORD}",
            description = "Default: the variable LAUNCHGATE_PASSWORD.")
    @Nullable
    String password;

    @CommandLine.Parameters(
            paramLabel = "FILE",
            description = "Each holds one frame. With none, the greeting is printed.")
    List<Path> files = List.of();

    @Override
    public Integer call() {
        if (login != null && password == null) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(), "--login needs LAUNCHGATE_PASSWORD or --password");
        }
        if (port < 1 || port > 65535) {
            throw new CommandLine.ParameterException(spec.commandLine(), "--port must be 1 to 65535");
        }
        if (key != null && certificate == null) {
            throw new CommandLine.ParameterException(spec.commandLine(), "--key needs --certificate");
        }
        List<byte[]> frames = files.stream().map(SendCommand::read).toList();
        try (EppClient client = EppClient.connect(host, port, plain ? null : tls(), Duration.ofSeconds(60))) {
            EppReply greeting = client.greeting();
            if (!greeting.isGreeting()) {
                return print(greeting);
            }
            if (login != null) {
                EppReply answer =
                        client.send(Commands.login(login, requireNonNull(password), greeting.texts("epp:extURI")));
                if (answer.code() != ResultCode.OK) {
                    return print(answer);
                }
            }
            return frames.isEmpty()
                    ? print(greeting)
                    : frames.stream()
                            .mapToInt(frame -> print(client.send(frame)))
                            .max()
                            .orElseThrow();
        } catch (UncheckedIOException e) {
            spec.commandLine().getErr().println(e.getMessage());
            return 1;
        }
    }

    private int print(EppReply reply) {
        spec.commandLine().getOut().println(reply.pretty().strip());
        return reply.isGreeting() || reply.code() < 2000 ? 0 : 1;
    }

    private TlsSettings tls() {
        return new TlsSettings(
                certificate == null ? null : Pem.identity(certificate, requireNonNullElse(key, certificate)),
                ca == null ? List.of() : Pem.certificates(ca));
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new ConfigException(file + ": cannot read it", e);
        }
    }
}
