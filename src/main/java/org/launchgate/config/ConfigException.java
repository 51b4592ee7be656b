package org.launchgate.config;

/** A fault in one of the operator's files. The message names the file, the key or line, and the cause. */
public final class ConfigException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ConfigException(String message) {
        super(message);
    }

    public ConfigException(String message, Throwable cause) {
        super(message, cause);
    }
}
