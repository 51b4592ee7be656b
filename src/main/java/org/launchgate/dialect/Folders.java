package org.launchgate.dialect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.launchgate.config.ConfigException;

/** Lists the operator's folders in a stable order. */
public final class Folders {
    private Folders() {}

    /** Leaves out hidden files, which editors make beside the one that is open. */
    public static List<Path> list(Path folder, Predicate<Path> wanted) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(path -> !path.getFileName().toString().startsWith("."))
                    .filter(wanted)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new ConfigException(folder + ": cannot read this folder", e);
        }
    }

    public static List<Path> files(Path folder, String... endings) {
        return list(
                folder,
                path -> Arrays.stream(endings).anyMatch(path.getFileName().toString()::endsWith));
    }
}
