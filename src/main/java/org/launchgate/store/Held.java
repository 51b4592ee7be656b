package org.launchgate.store;

/** Locks, held by one thread until it closes them. */
public interface Held extends AutoCloseable {
    @Override
    void close();
}
