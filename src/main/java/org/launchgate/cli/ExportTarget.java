package org.launchgate.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where an export goes: the standard output, or a new file. */
final class ExportTarget {
    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "A new file to write, in place of the standard output.")
    @Nullable
    Path file;

    /**
     * Never over a file, which may hold the operator's edits.
     *
     * @param filePrefix goes before the text in a file only
     */
    void write(PrintWriter standardOutput, String filePrefix, String text) {
        if (file == null) {
            standardOutput.print(text);
            return;
        }
        if (Files.exists(file)) {
            throw new CommandFailure(CommandFailure.BAD_INPUT, file + " exists; remove it or choose another name");
        }
        try {
            Files.writeString(file, filePrefix + text, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new CommandFailure(CommandFailure.REFUSED, "cannot write " + file + ": " + e);
        }
    }
}
