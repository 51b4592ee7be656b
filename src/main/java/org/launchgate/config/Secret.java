package org.launchgate.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;

/** A password or token that cannot reach a log through {@code toString}. */
public record Secret(String value) {
    /** Compares in constant time. */
    public boolean matches(String candidate) {
        return MessageDigest.isEqual(value.getBytes(UTF_8), candidate.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "(secret)";
    }
}
