package org.launchgate.sandbox.registry;

import org.jspecify.annotations.Nullable;

/** A status as it was set, with its text (maybe empty) and that text's language. */
public record ObjectStatus(
        String value, String text, @Nullable String lang) {
    public static ObjectStatus of(String value) {
        return new ObjectStatus(value, "", null);
    }
}
