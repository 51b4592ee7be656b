package org.launchgate.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference material beside the project: specifications, published schemas and ICANN's test marks. */
public final class Shared {
    private Shared() {}

    /** Skips the calling test if the material is absent. */
    public static Path path(String relative) {
        Path path = Path.of("../shared").resolve(relative).toAbsolutePath();
        assumeTrue(Files.exists(path), "skipped: ../shared/" + relative + " is absent");
        return path;
    }
}
