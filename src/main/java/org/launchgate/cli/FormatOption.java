package org.launchgate.cli;

import picocli.CommandLine.Option;

/** The {@code --format} option of a command that prints a list. */
final class FormatOption {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Format.Converter.class,
            description = "table (the default), csv or json.")
    Format format = Format.TABLE;
}
