package org.launchgate.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One temporary file, rewritten for each input, for parsers that take a path. */
final class Scratch {
    private static Path file;

    private Scratch() {}

    static Path holding(byte[] input) throws IOException {
        if (file == null) {
            file = Files.createTempFile("fuzz", ".input");
            file.toFile().deleteOnExit();
        }
        return Files.write(file, input);
    }
}
