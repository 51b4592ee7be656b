package org.launchgate.names;

import java.nio.file.Path;

/** A variant table that cannot be used. The message names the file, the line, and the fault or unsupported feature. */
public final class VariantTableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    VariantTableException(Path file, int line, String cause) {
        super(file + ", line " + line + ": " + cause);
    }

    VariantTableException(Path file, String problem, Throwable cause) {
        super(file + ": " + problem, cause);
    }
}
