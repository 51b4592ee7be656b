package org.launchgate.config;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The database.
 *
 * @param url a JDBC URL; for SQLite, with an absolute path
 * @param key encrypts stored authInfo; an SQLite store without one makes a key file beside itself
 */
public record StoreSettings(
        String url,
        @Nullable String user,
        @Nullable Secret password,
        @Nullable Secret key) {
    private static final String SQLITE = "jdbc:sqlite:";

    public static StoreSettings sqlite(Path file) {
        return new StoreSettings(SQLITE + file.toAbsolutePath(), null, null, null);
    }

    public Optional<Path> sqliteFile() {
        return url.startsWith(SQLITE) ? Optional.of(Path.of(url.substring(SQLITE.length()))) : Optional.empty();
    }
}
