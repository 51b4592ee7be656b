package org.launchgate.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose applications. */
final class ApplicationFilters {
    @Mixin
    NameOptions names = new NameOptions();

    @Option(names = "--search", paramLabel = "TEXT", description = "Only names that contain this.")
    @Nullable
    String search;

    @Option(names = "--zone", paramLabel = "ZONE", description = "Only this zone.")
    @Nullable
    String zone;

    @Option(names = "--phase", paramLabel = "ID", description = "Only this phase.")
    @Nullable
    String phase;

    @Option(names = "--status", paramLabel = "STATUS", description = "Only this status, such as pendingValidation.")
    @Nullable
    String status;

    Stream<JsonNode> fetch(AdminAccess access) {
        return access.client()
                .all(
                        names.list("applications")
                                .with("search", search)
                                .with("zone", zone)
                                .with("phase", phase)
                                .with("status", status),
                        null);
    }
}
