package org.launchgate.store;

/** Something to lock across all gateways on the store. */
public record LockKey(String name, boolean shared) {
    public static LockKey exclusive(String name) {
        return new LockKey(name, false);
    }

    public static LockKey shared(String name) {
        return new LockKey(name, true);
    }
}
