package org.launchgate.tmch;

/** The outcome of verifying a signed mark. */
public sealed interface SmdVerdict {
    record Good(SignedMark mark) implements SmdVerdict {}

    /** It is a signed mark, and it breaks a rule. */
    record Rejected(String reason) implements SmdVerdict {}

    /** It is not a signed mark at all. */
    record Undecodable(String reason) implements SmdVerdict {}
}
