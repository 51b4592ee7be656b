package org.launchgate.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where the routes, stylesheets, schemas and adapters are. */
final class HomeOption {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "Holds routes/, xslt/, schemas/ and backend-adapters/. Default: the installation.")
    Path home = Path.of(System.getProperty("launchgate.home", "."));
}
