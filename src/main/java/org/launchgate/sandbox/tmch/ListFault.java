package org.launchgate.sandbox.tmch;

/** What is wrong with the lists that a {@link SandboxTmdb} serves. */
public enum ListFault {
    NONE,
    /** The end is missing: the last row of a CSV file, so that the rest still parses, and half of the CRL. */
    TRUNCATED,
    /** The DNL and SMDRL have no signature file. */
    UNSIGNED,
    /** Whole and signed, but created before any that was served without this fault. */
    OLDER
}
