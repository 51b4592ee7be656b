package org.launchgate.store;

import org.launchgate.names.Words;

/** The series of LORDN files of one kind for one zone. */
public record LordnStream(String zone, LordnRow.Kind kind) {
    public LockKey lock() {
        return LockKey.exclusive("lordn " + this);
    }

    @Override
    public String toString() {
        return zone + "/" + Words.of(kind);
    }
}
