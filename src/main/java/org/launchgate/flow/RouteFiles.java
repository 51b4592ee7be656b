package org.launchgate.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.camel.FailedToCreateRouteException;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.camel.model.ProcessorDefinition;
import org.apache.camel.model.ProcessorDefinitionHelper;
import org.apache.camel.model.RouteDefinition;
import org.apache.camel.model.ToDefinition;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;
import org.launchgate.config.ConfigException;
import org.launchgate.dialect.Folders;
import org.launchgate.link.Causes;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Loads YAML routes into a context, and traces each fault back to its file and line. */
final class RouteFiles {
    /** Steps that only look at the message. A policy made of these stays on the event loop. */
    private static final Set<String> INSTANT_STEPS =
            Set.of("filter", "choice", "when", "otherwise", "setHeader", "setVariable", "log", "to");

    private final DefaultCamelContext camel;
    private final IdentityHashMap<RouteDefinition, Path> files = new IdentityHashMap<>();

    RouteFiles(DefaultCamelContext camel) {
        this.camel = camel;
    }

    void load(Path folder) {
        for (Path file : Folders.files(folder, ".yaml", ".yml")) {
            try {
                String name = file.toString().replaceFirst("\\.yml$", ".yaml");
                PluginHelper.getRoutesLoader(camel)
                        .loadRoutes(ResourceHelper.fromBytes(name, Files.readAllBytes(file)));
            } catch (Exception e) {
                throw new ConfigException(file + describe(e), e);
            }
            camel.getRouteDefinitions().forEach(route -> files.putIfAbsent(route, file));
        }
    }

    private static String describe(Exception failure) {
        String found = ": " + Causes.describe(failure);
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof MarkedYamlEngineException marked
                    && marked.getProblemMark().isPresent()) {
                Mark mark = marked.getProblemMark().get();
                String detail = cause.getCause() == null ? "" : ": " + Causes.describe(cause);
                found = ":" + (mark.getLine() + 1) + ": " + marked.getProblem() + detail;
            }
        }
        return found;
    }

    /** Camel names the route that failed to start; the step is the one whose URI the failure quotes. */
    ConfigException explain(Exception failure) {
        String cause = Causes.describe(failure);
        for (RouteDefinition route : camel.getRouteDefinitions()) {
            if (failure instanceof FailedToCreateRouteException failed
                    && Objects.equals(failed.getRouteId(), route.getRouteId())) {
                int line = steps(route)
                        .filter(step -> String.valueOf(failure.getMessage()).contains(">>> " + step + " <<<")
                                || (step instanceof ToDefinition to
                                        && cause.contains(to.getEndpointUri()
                                                .replaceFirst(":", "://")
                                                .split("\\?", 2)[0])))
                        .mapToInt(ProcessorDefinition::getLineNumber)
                        .max()
                        .orElse(route.getInput().getLineNumber());
                return new ConfigException(files.get(route) + ":" + line + ": " + cause, failure);
            }
        }
        return new ConfigException("routes: " + cause, failure);
    }

    /** Camel finds a missing {@code direct:} route only when a command needs it. */
    void requireWhole(Path folder) {
        for (RouteDefinition route : camel.getRouteDefinitions()) {
            steps(route).forEach(step -> {
                if (step instanceof ToDefinition to
                        && to.getEndpointUri().startsWith("direct:")
                        && from(to.getEndpointUri()).isEmpty()) {
                    throw new ConfigException(files.getOrDefault(route, folder) + ":" + step.getLineNumber()
                            + ": no route starts from " + to.getEndpointUri());
                }
            });
        }
    }

    void requireRoute(String uri) {
        if (from(uri).isEmpty()) {
            throw new ConfigException("routes: no route starts from " + uri);
        }
    }

    boolean mayWait(String uri) {
        return from(uri).stream()
                .flatMap(RouteFiles::steps)
                .anyMatch(step -> !INSTANT_STEPS.contains(step.getShortName())
                        || (step instanceof ToDefinition to
                                && !to.getEndpointUri().startsWith("epp:")));
    }

    private Optional<RouteDefinition> from(String uri) {
        return camel.getRouteDefinitions().stream()
                .filter(route -> bare(route.getInput().getEndpointUri()).equals(bare(uri)))
                .findFirst();
    }

    private static String bare(String uri) {
        return uri.replace("://", ":").split("\\?", 2)[0];
    }

    @SuppressWarnings("unchecked") // Camel's helper returns the raw type
    private static Stream<ProcessorDefinition<?>> steps(RouteDefinition route) {
        return ProcessorDefinitionHelper.filterTypeInOutputs(route.getOutputs(), ProcessorDefinition.class).stream()
                .map(step -> (ProcessorDefinition<?>) step);
    }
}
