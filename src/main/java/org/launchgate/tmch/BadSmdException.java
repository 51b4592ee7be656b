package org.launchgate.tmch;

/** Ends the reading of an SMD with a verdict that holds at any time and for any name. */
final class BadSmdException extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean decoded;

    private BadSmdException(String reason, boolean decoded) {
        super(Text.oneLine(reason), null, false, false);
        this.decoded = decoded;
    }

    static BadSmdException undecodable(String reason) {
        return new BadSmdException(reason, false);
    }

    static BadSmdException rejected(String reason) {
        return new BadSmdException(reason, true);
    }

    SmdVerdict verdict() {
        return decoded ? new SmdVerdict.Rejected(Text.cause(this)) : new SmdVerdict.Undecodable(Text.cause(this));
    }
}
