package org.launchgate.gateway;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.launchgate.config.ConfigException;
import org.launchgate.config.StoreSettings;
import org.launchgate.store.Held;

/** An SQLite store's name locks live in one process, so a second gateway on it is refused. */
public final class SoleUser {
    private SoleUser() {}

    /** The claim lasts until it is closed, or the process ends. */
    public static Held claim(StoreSettings store) {
        Path database = store.sqliteFile().orElse(null);
        if (database == null) {
            return () -> {};
        }
        try {
            FileChannel file = FileChannel.open(
                    database.resolveSibling(database.getFileName() + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            Held held = () -> close(file);
            if (!tryLock(file)) {
                held.close();
                throw new ConfigException(
                        "store.url: a gateway is running on " + database + "; only PostgreSQL can be shared");
            }
            return held;
        } catch (IOException e) {
            throw new ConfigException("store.url: cannot write beside " + database + ": " + e, e);
        }
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private static void close(FileChannel file) {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
