package org.launchgate.names;

import java.util.Locale;

/** A registrar's login id, which compares without regard to case. */
public record RegistrarId(String value) {
    public RegistrarId {
        value = value.strip().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return value;
    }
}
