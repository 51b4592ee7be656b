package org.launchgate.sandbox.registry;

/** What a transport does about a frame. */
sealed interface Outcome {
    /** {@code last}: whether the session ends after it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Send(byte[] bytes, boolean framed, boolean last) implements Outcome {}

    record Drop() implements Outcome {}

    record Ignore() implements Outcome {}
}
