package org.launchgate.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.launchgate.testing.GatewayProcess;
import picocli.CommandLine;

/** The fault run as a command. */
@CommandLine.Command(
        name = "bin/faults",
        showDefaultValues = true,
        description = "Kills a gateway under traffic again and again, then audits it. Exits 1 if a promise was broken.")
public final class Faults implements Callable<Integer> {
    @CommandLine.Option(names = "--kills", paramLabel = "N", description = "How often to kill it.")
    int kills = 200;

    @CommandLine.Option(
            names = "--seed",
            paramLabel = "S",
            description = "Chooses the traffic, the faults and the moments.")
    long seed = 1;

    @CommandLine.Option(names = "--postgres", description = "Use PostgreSQL in place of SQLite.")
    boolean postgres;

    @CommandLine.Option(
            names = "--minutes",
            paramLabel = "M",
            description = "Go on to the audit after this long, with fewer kills.")
    int minutes = 600;

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Faults()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "faults-")
                .toAbsolutePath();
        System.out.println("The store and the log are in " + folder);
        Instant began = Instant.now();
        FaultRun.Result result;
        try (Scene scene = new Scene(folder, kills, postgres);
                FaultRun run = new FaultRun(scene, seed)) {
            Path classes = folder.resolve("classes.txt");
            try (GatewayProcess first = new GatewayProcess(scene.rig, "-XX:DumpLoadedClassList=" + classes)) {
                run.open(first);
                first.stop();
            }
            String[] quickly = {"-XX:SharedArchiveFile=" + archive(classes), "-XX:CompileThresholdScaling=4"};
            for (int kill = 1;
                    kill <= kills && Duration.between(began, Instant.now()).toMinutes() < minutes;
                    kill++) {
                try (GatewayProcess gateway = new GatewayProcess(scene.rig, quickly)) {
                    run.live(gateway);
                }
                scene.sweep();
                System.out.printf(
                        "kill %d of %d after %d s%n",
                        kill, kills, Duration.between(began, Instant.now()).toSeconds());
            }
            try (GatewayProcess last = new GatewayProcess(scene.rig, quickly)) {
                result = run.settle(last);
            }
        }
        figures(result).forEach((what, count) -> System.out.printf("%8d %s%n", count, what));
        List<String> findings = result.findings();
        findings.forEach(System.out::println);
        System.out.printf(
                "%d findings, in %d s%n",
                findings.size(), Duration.between(began, Instant.now()).toSeconds());
        return findings.isEmpty() ? 0 : 1;
    }

    /** A class-data archive of what the first gateway loaded, which shortens every later start. */
    private static Path archive(Path classes) throws IOException, InterruptedException {
        Path archive = classes.resolveSibling("classes.jsa");
        // Saxon's jar is signed, so it cannot be archived, and JDK 17 crashes on a lambda that needs such a class.
        Files.write(
                classes,
                Files.readAllLines(classes).stream()
                        .filter(line -> !line.matches("@lambda-proxy (?!java/).*"))
                        .toList());
        int exit = new ProcessBuilder(
                        GatewayProcess.JAVA,
                        "-Xshare:dump",
                        "-XX:+UseSerialGC",
                        "-XX:SharedClassListFile=" + classes,
                        "-XX:SharedArchiveFile=" + archive,
                        "-cp",
                        GatewayProcess.classPath())
                .redirectErrorStream(true)
                .redirectOutput(classes.resolveSibling("archive.log").toFile())
                .start()
                .waitFor();
        if (exit != 0) {
            System.out.println("There is no class-data archive, so starts will be slow; archive.log says why");
        }
        return archive;
    }

    private static Map<String, Integer> figures(FaultRun.Result result) {
        Snapshot last = result.last();
        Map<String, Integer> figures = new TreeMap<>(result.history().counts);
        figures.put("audited applications", last.applications().size());
        figures.put("audited allocations", last.allocated().size());
        figures.put("audited poll messages", last.messages().size());
        figures.put("audited restore reports", last.reports().size());
        figures.put("audited ledger rows", last.ledger().size());
        figures.put("audited creates at the registry", last.journal("create").size());
        figures.put("audited deletes at the registry", last.journal("delete").size());
        figures.put("audited LORDN rows", Set.copyOf(last.reportedRoids()).size());
        figures.put(
                "LORDN rows accepted again",
                last.reportedRoids().size() - Set.copyOf(last.reportedRoids()).size());
        return figures;
    }
}
