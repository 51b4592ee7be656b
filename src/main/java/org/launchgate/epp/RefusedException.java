package org.launchgate.epp;

import static java.util.Objects.requireNonNull;

/** Ends a command with an error. The message may quote the client, so it is for the client and never for a log. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int code;
    private final String label;

    /** @param label what the log calls it */
    public RefusedException(int code, String reason, String label) {
        super(reason, null, false, false);
        this.code = code;
        this.label = label;
    }

    /** Passes on the registry's refusal of a command that the gateway sent on the client's behalf. */
    public static RefusedException byRegistry(Response response) {
        int code = ResultCode.isError(response.code()) ? response.code() : Refusal.INTERNAL.code();
        return new RefusedException(code, "the registry answered " + response.summary(), "registry");
    }

    public int code() {
        return code;
    }

    public String reason() {
        return requireNonNull(getMessage());
    }

    public String label() {
        return label;
    }

    public Response toResponse(TransactionId id) {
        return Response.of(code, reason(), id);
    }
}
